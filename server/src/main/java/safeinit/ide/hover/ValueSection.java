package safeinit.ide.hover;

import java.util.List;
import safeinit.core.Expr;

/** The abstract value of an expression, or of the field or local value that a name defines. */
final class ValueSection {
  private ValueSection() {}

  static List<Line> of(Target target, Survey survey) {
    Expr expr = target.expr();
    if (expr == null || isOtherObject(target, survey)) {
      return List.of();
    }
    List<Line> lines = survey.of(target.member(), view -> view.describe(expr));
    // A program of the calculus is closed, so what was not seen cannot happen.
    return lines.isEmpty() && target.member().unit().isCalculus()
        ? List.of(Line.sentence("Hot", "no initializer brings an unfinished object here."))
        : lines;
  }

  /** An object's name says all that its value would, unless it is being initialized. */
  private static boolean isOtherObject(Target target, Survey survey) {
    return target
        .object()
        .filter(named -> !survey.entriesOf(target.member()).found().contains(named))
        .isPresent();
  }
}
