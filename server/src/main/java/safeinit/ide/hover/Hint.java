package safeinit.ide.hover;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import safeinit.evaluation.Containment;
import safeinit.evaluation.Values;
import safeinit.instances.Value;
import safeinit.source.Span;
import safeinit.symbols.Desugaring;
import safeinit.symbols.Member;
import safeinit.workspace.Analysis;
import safeinit.workspace.Project;

/**
 * Marks a field that its initializer gives an unfinished value.
 *
 * @param name where the field's name is
 * @param term "warm" or "cold"
 */
public record Hint(Span name, String term, String meaning) {

  /**
   * Each class is taken on its own, with finished arguments. Editors ask after every edit, so this
   * must not wait for the rest of the workspace.
   */
  public static List<Hint> in(Analysis analysis, String path, Span range) {
    Project project = analysis.projectOf(path);
    return project.inventory().classesIn(project.unit(path)).stream()
        .filter(cls -> !cls.isGlobalObject())
        .flatMap(cls -> cls.declarations().members().stream())
        .filter(member -> member.isField() && !member.is(Member.Flag.PARAMETER))
        .filter(field -> !field.name().startsWith(Desugaring.PATTERN_FIELD))
        .filter(field -> range.encloses(field.nameSpan()))
        // A failure here is one of the file's findings.
        .flatMap(field -> Containment.attempt(() -> of(field, project), cause -> Stream.empty()))
        .sorted(Comparator.comparingInt(hint -> hint.name().start()))
        .toList();
  }

  private static Stream<Hint> of(Member field, Project project) {
    Values<Value> value = project.checks().classes().initialValueOf(field);
    boolean warm = value.all(atom -> !(atom instanceof Value.This || atom instanceof Value.Cold));
    return Value.areHot(value)
        ? Stream.empty()
        : Stream.of(
            warm
                ? new Hint(
                    field.nameSpan(),
                    "warm",
                    "It is complete, but reaches an object that is still under construction.")
                : new Hint(
                    field.nameSpan(), "cold", "It may be an object whose fields are not all set."));
  }
}
