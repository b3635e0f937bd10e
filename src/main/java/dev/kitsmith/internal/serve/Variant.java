package dev.kitsmith.internal.serve;

import dev.kitsmith.internal.fonts.UserAgents;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whether a browser gets the default stylesheet or its Windows variant. */
public enum Variant {
  /** As a live site would choose, by the User-Agent. */
  AUTO,
  DEFAULT,
  WINDOWS;

  private static final Pattern PARAMETER =
      Pattern.compile("[?&]variant=(auto|default|windows)(?:&|$)");

  /**
   * Whether a request gets the Windows variant. A {@code variant} parameter in its URL or its
   * referrer overrides this setting.
   */
  boolean picksWindows(Request request) {
    Variant choice = named(request.uri().toString(), named(request.header("Referer"), this));
    return choice == AUTO
        ? UserAgents.isDesktopWindows(request.header("User-Agent"))
        : choice == WINDOWS;
  }

  private static Variant named(String address, Variant fallback) {
    Matcher parameter = PARAMETER.matcher(address);
    return parameter.find() ? valueOf(parameter.group(1).toUpperCase(Locale.ROOT)) : fallback;
  }
}
