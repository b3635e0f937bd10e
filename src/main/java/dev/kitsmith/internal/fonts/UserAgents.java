package dev.kitsmith.internal.fonts;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells which font variant suits a browser. It depends only on the JDK, since users' servers load
 * it without the rest of Kitsmith.
 */
public final class UserAgents {
  /** The name of the font variant for desktop Windows, as in {@code styles.windows.css}. */
  public static final String WINDOWS_VARIANT = "windows";

  /** Phones and consoles that can also say "Windows NT". */
  private static final List<String> NOT_DESKTOP = List.of("Windows Phone", "WPDesktop", "Xbox");

  private UserAgents() {}

  /** Whether a {@code User-Agent} header, which a request may lack, is that of a Windows PC. */
  public static boolean isDesktopWindows(@Nullable String userAgent) {
    return userAgent != null
        && userAgent.contains("Windows NT")
        && NOT_DESKTOP.stream().noneMatch(userAgent::contains);
  }
}
