package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import safeinit.evaluation.Containment;
import safeinit.finding.Phrases;
import safeinit.source.Span;
import safeinit.workspace.Analysis;
import safeinit.workspace.Project;

/** What there is to say about a word of the source. No section is empty. */
public record Hover(Span span, List<List<Line>> sections) {

  /** Each gives the lines of one section, or none. They are shown in this order. */
  private static final List<BiFunction<Target, Survey, List<Line>>> SECTIONS =
      List.of(ValueSection::of, SummarySection::of, NeedsSection::of);

  public static Optional<Hover> at(Analysis analysis, String path, int offset) {
    return at(analysis, path, offset, false);
  }

  /** If {@code hurried}, it does not wait for a long check of other files, and says so. */
  public static Optional<Hover> at(Analysis analysis, String path, int offset, boolean hurried) {
    Project project = analysis.projectOf(path);
    Survey survey = new Survey(project, hurried);
    Optional<Hover> values = Target.at(project, path, offset).flatMap(target -> of(target, survey));
    return TypeSection.at(project, path, offset)
        .map(type -> withType(type, values))
        .or(() -> values);
  }

  /** Does the part of a file's hovers that hovers in other files need too. */
  public static void prepare(Analysis analysis, String path) {
    Project project = analysis.projectOf(path);
    project.checks().reach().prepare(project.unit(path));
  }

  private static Hover withType(TypeSection type, Optional<Hover> values) {
    List<List<Line>> sections = new ArrayList<>(List.of(type.lines()));
    values.ifPresent(hover -> sections.addAll(hover.sections()));
    return new Hover(values.map(Hover::span).orElse(type.span()), sections);
  }

  private static Optional<Hover> of(Target target, Survey survey) {
    List<List<Line>> sections =
        SECTIONS.stream()
            .map(
                section -> Containment.attempt(() -> section.apply(target, survey), Hover::stopped))
            .filter(lines -> !lines.isEmpty())
            .distinct()
            .toList();
    return sections.isEmpty() ? Optional.empty() : Optional.of(new Hover(target.span(), sections));
  }

  private static List<Line> stopped(Throwable cause) {
    return List.of(Line.sentence("Unknown", Phrases.stopped("this code", cause).problem()));
  }
}
