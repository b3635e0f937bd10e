/**
 * The syntax of CSS, in one place. {@link dev.kitsmith.internal.css.CssTokenizer} splits text into
 * tokens, {@link dev.kitsmith.internal.css.CssParser} makes rules of them, and {@link
 * dev.kitsmith.internal.css.Emitter} turns rules into text again.
 *
 * <p>Rules keep their selectors and values as text, since most are only copied. Code that looks
 * inside one parses it as a {@link dev.kitsmith.internal.css.Selector} or a {@link
 * dev.kitsmith.internal.css.CssValue}, and changes it through {@link
 * dev.kitsmith.internal.css.TextEdits}, so that the rest stays as it was typed.
 */
@NullMarked
package dev.kitsmith.internal.css;

import org.jspecify.annotations.NullMarked;
