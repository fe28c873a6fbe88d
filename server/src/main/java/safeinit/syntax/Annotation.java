package safeinit.syntax;

import java.util.List;
import java.util.regex.Pattern;
import safeinit.source.Span;

/** An annotation, known by the last part of its name, with its arguments flattened. */
public record Annotation(Span span, String name, List<Term> arguments) {
  /** The compiler's initialization warnings have no category or id, and use these words. */
  private static final Pattern OTHER_WARNINGS =
      Pattern.compile(
          "(?i)\\b(?:cat|id|name|origin)=|\\bmsg=(?!.*(?:init|access|cycl|mutable state|hot|cold|prov|verify))");

  /**
   * Whether this is a {@code @nowarn} whose filter, if it has one, may be meant for our findings.
   */
  boolean silencesFindings() {
    return name.equals("nowarn")
        && arguments.stream()
            .noneMatch(
                filter ->
                    filter instanceof Term.Literal text
                        && OTHER_WARNINGS.matcher(text.text()).find());
  }
}
