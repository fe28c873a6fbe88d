package safeinit.workspace;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import safeinit.finding.Rule;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree;

/** {@code @nowarn} on a definition, and {@code // safeinit: ignore RULE} on or above a line. */
final class Suppression {
  private static final Pattern IGNORE = Pattern.compile("//\\s*safeinit:\\s*ignore\\b(.*)");

  private Suppression() {}

  /** Unchecked code never looks checked, so {@code incomplete} cannot be suppressed here. */
  static boolean covers(SyntaxTree tree, Span span, Rule rule) {
    if (rule == Rule.INCOMPLETE) {
      return false;
    }
    if (tree.nowarn().stream().anyMatch(silenced -> silenced.encloses(span))) {
      return true;
    }
    for (Span comment : tree.directives()) {
      if (speaksOfLine(tree.file(), comment, tree.file().lines().lineOf(span.start()))) {
        Matcher ignore =
            IGNORE.matcher(tree.file().text().substring(comment.start(), comment.end()));
        if (ignore.lookingAt()
            && List.of(ignore.group(1).split("[\\s,:]+", -1)).contains(rule.id())) {
          return true;
        }
      }
    }
    return false;
  }

  /** A comment after code is about that line alone. */
  private static boolean speaksOfLine(SourceFile file, Span comment, int line) {
    int own = file.lines().lineOf(comment.start());
    return own == line
        || (own == line - 1
            && file.text().substring(file.lines().spanOf(own).start(), comment.start()).isBlank());
  }
}
