package dev.kitsmith.internal.tokens.dialect;

import dev.kitsmith.internal.data.Node;
import dev.kitsmith.internal.report.Diagnostics;
import dev.kitsmith.internal.tokens.Definition;
import java.util.List;

/** The ways in which a token file can be written. */
enum Dialect {
  PLAIN,
  DTCG,
  /** Figma's export of variables: DTCG, with extensions that {@link FigmaValues} reads. */
  FIGMA,
  STYLE_DICTIONARY,
  TOKENS_STUDIO;

  /** What {@code $dialect} says, or else what the file looks like. */
  static Dialect of(Node.Mapping root, boolean besideStudioFiles, Diagnostics diagnostics) {
    Node stated = root.get("$dialect");
    if (stated != null) {
      return stated.asChoice(values());
    }
    if (root.has("$themes") || root.has("$metadata")) {
      return TOKENS_STUDIO;
    }
    return new DialectDetector(root).detect(besideStudioFiles, diagnostics);
  }

  /** The tokens of a file in this dialect, or of one Tokens Studio set. */
  List<Definition> read(Document document, Pointers pointers, Diagnostics diagnostics) {
    return switch (this) {
      case STYLE_DICTIONARY -> StyleDictionaryDialect.read(document, diagnostics);
      case TOKENS_STUDIO -> StudioDialect.read(document, diagnostics);
      case PLAIN -> PlainDialect.read(document.under(), document.root(), diagnostics);
      case DTCG, FIGMA -> DtcgDialect.read(document, pointers, diagnostics);
    };
  }

  /** Why a file in this dialect that has keys gave no tokens. */
  String whyEmpty() {
    return switch (this) {
      case PLAIN -> "it holds only empty groups, or lists of maps";
      case DTCG, FIGMA -> "it reads as DTCG, and nothing in it has a $value";
      case STYLE_DICTIONARY -> "it reads as Style Dictionary's, and nothing in it has a value";
      case TOKENS_STUDIO ->
          "it reads as Tokens Studio's, and nothing in it has a value or a $value";
    };
  }
}
