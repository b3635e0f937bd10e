package dev.kitsmith.internal.export;

import dev.kitsmith.internal.data.Node;
import java.util.Set;

/** What Java allows in a name. */
public final class JavaNames {
  private static final Set<String> RESERVED =
      Set.of(
          """
          _ abstract assert boolean break byte case catch char class const continue default do \
          double else enum extends false final finally float for goto if implements import \
          instanceof int interface long native new null package private protected public return \
          short static strictfp super switch synchronized this throw throws transient true try \
          void volatile while"""
              .split(" "));

  private JavaNames() {}

  /** Reads the name of a package. */
  public static String readPackage(Node node) {
    for (String part : node.asText().split("\\.", -1)) {
      if (!part.matches("\\p{javaJavaIdentifierStart}[\\p{javaJavaIdentifierPart}&&\\P{C}]*")
          || isReserved(part)) {
        throw node.expected("a Java package such as com.example");
      }
    }
    return node.asText();
  }

  static boolean isReserved(String word) {
    return RESERVED.contains(word);
  }
}
