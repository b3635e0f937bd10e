package dev.kitsmith.internal.tokens;

import dev.kitsmith.internal.tokens.value.Expr;
import dev.kitsmith.internal.tokens.value.Value;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a reference such as {@code {steps.1}} or {@code {line.color}} names inside a token's
 * value, as Style Dictionary allows: an item of a list, or a member of a composite.
 */
final class ValueParts {
  private ValueParts() {}

  /** A hidden token for the part that {@code name} leads to; null if it leads to none. */
  static @Nullable Definition find(String name, Map<String, Definition> definitions) {
    for (int dot = name.lastIndexOf('.'); dot > 0; dot = name.lastIndexOf('.', dot - 1)) {
      Definition whole = definitions.get(name.substring(0, dot));
      if (whole != null) {
        Expr part = whole.role() == Definition.Role.VALUE ? whole.value() : null;
        TokenPath path = whole.path();
        for (String key : name.substring(dot + 1).split("\\.", -1)) {
          part =
              isValueOf(whole, name)
                  ? new Expr.Reference(whole.name(), whole.span(), false)
                  : child(part, key);
          path = new TokenPath(path, key, path.span());
        }
        TokenMetadata metadata = whole.metadata().forMember(null).asHidden();
        return part == null
            ? null
            : new Definition(path, part, whole.span(), Definition.Role.MEMBER, metadata);
      }
    }
    return null;
  }

  /** Style Dictionary 3 writes {@code {a.value}}, also in files that read as another dialect's. */
  private static boolean isValueOf(Definition whole, String name) {
    return !whole.metadata().plain() && name.equals(whole.name() + ".value");
  }

  private static @Nullable Expr child(@Nullable Expr value, String key) {
    if (value instanceof Expr.Composite composite) {
      return composite.members().get(key);
    }
    return value instanceof Expr.Series list
            && list.separator() == Value.Separator.COMMA
            && key.matches("0|[1-9]\\d{0,8}")
            && Integer.parseInt(key) < list.parts().size()
        ? list.parts().get(Integer.parseInt(key))
        : null;
  }
}
