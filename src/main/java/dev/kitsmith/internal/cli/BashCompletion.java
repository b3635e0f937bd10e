package dev.kitsmith.internal.cli;

import java.util.List;

/** Completion for bash 3.2 and later, with or without the bash-completion package. */
final class BashCompletion {
  private static final String SCRIPT =
      """
      _kitsmith() {
        local current=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]}
        local typed='' words='' options='' paths='' word
        for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do typed+="$word "; done
        # Bash splits --out=dir into three words.
        [[ $current == = ]] && current=
        [[ $previous == = ]] && previous=${COMP_WORDS[COMP_CWORD - 2]}
        case ${typed#help } in
      @CASES@  esac
        [[ $current == -* ]] && words=$options paths=
        COMPREPLY=()
        while IFS= read -r word; do COMPREPLY+=("$word"); done < <(
          compgen -W "$words" -- "$current"
          [[ $paths ]] && compgen "$paths" -- "$current"
        )
        [[ $paths ]] && compopt -o filenames 2>/dev/null
        return 0
      }
      complete -F _kitsmith kitsmith
      """;

  private BashCompletion() {}

  static String script(List<Completion> completions) {
    StringBuilder cases = new StringBuilder();
    for (Completion completion : completions) {
      List<String> options = completion.options().stream().map(Option::name).toList();
      cases.append("    " + completion.pattern() + ")\n");
      cases.append("      words=" + Shell.quote(String.join(" ", completion.words().keySet())));
      cases.append(" options=" + Shell.quote(String.join(" ", options)));
      cases.append(" paths=" + flag(completion.operands()) + "\n");
      for (Option option : completion.options()) {
        if (option.takesValue()) {
          cases.append("      [[ $previous == " + option.name() + " ]] &&");
          cases.append(" words=" + Shell.quote(String.join(" ", option.choices())));
          cases.append(" options='' paths=" + flag(Completion.PathKind.of(option.value())) + "\n");
        }
      }
      cases.append("      ;;\n");
    }
    return SCRIPT.replace("@CASES@", cases);
  }

  private static String flag(Completion.PathKind paths) {
    return switch (paths) {
      case NONE -> "''";
      case FOLDERS -> "-d";
      case FILES -> "-f";
    };
  }
}
