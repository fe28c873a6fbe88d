package safeinit.ide.fix;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import safeinit.source.Location;
import safeinit.source.Span;

/** Silences the finding with a comment above its line. */
final class Suppress {
  private static final Pattern DIRECTIVE = Pattern.compile("\\s*//\\s*safeinit:\\s*ignore\\b");

  private Suppress() {}

  static Optional<Plan> plan(Problem problem) {
    Location place = problem.finding().location();
    String rule = problem.finding().rule().id();
    Edit edit = edit(new Lines(place.file()), place.span().start(), rule);
    return Optional.of(Plan.of(new Fix("Suppress " + rule + " on this line", List.of(edit), true)));
  }

  /** A directive that is there already must stay next to the line, so it gets one more rule. */
  private static Edit edit(Lines lines, int offset, String rule) {
    Span above = lines.above(offset);
    Matcher directive = DIRECTIVE.matcher(lines.text(above));
    if (directive.lookingAt()) {
      return Edit.insert(lines.file(), above.start() + directive.end(), " " + rule + ",");
    }
    String comment = "// safeinit: ignore " + rule;
    return Edit.insert(
        lines.file(),
        lines.at(offset).start(),
        lines.indentationAt(offset) + comment + lines.lineBreakAt(offset));
  }
}
