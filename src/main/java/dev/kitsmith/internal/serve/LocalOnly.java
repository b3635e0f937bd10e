package dev.kitsmith.internal.serve;

import java.util.regex.Pattern;

/**
 * Rejects requests from other sites. Binding to loopback is not enough: any page in the developer's
 * browser can send requests here, or use DNS rebinding to point its own host name at this address.
 */
final class LocalOnly {
  private static final String LOCAL = "(([a-z0-9-]+\\.)*localhost|127\\.0\\.0\\.1|\\[::1])(:\\d+)?";
  private static final Pattern HOST = Pattern.compile(LOCAL, Pattern.CASE_INSENSITIVE);
  private static final Pattern ADDRESS = Pattern.compile("https?://" + LOCAL + "(/.*)?");

  private LocalOnly() {}

  static boolean allows(Request request) {
    if (!HOST.matcher(request.header("Host")).matches()) {
      return false;
    }
    if (!request.header("Origin").isEmpty()) {
      return ADDRESS.matcher(request.header("Origin")).matches();
    }
    if (request.header("Sec-Fetch-Dest").equals("document")) {
      return true; // A site cannot read a page that it only links to.
    }
    String page = request.header("Referer");
    return page.isEmpty()
        ? !request.header("Sec-Fetch-Site").equals("cross-site")
        : ADDRESS.matcher(page).matches();
  }
}
