package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import safeinit.finding.Phrases;
import safeinit.globals.Dependency;
import safeinit.symbols.ClassSymbol;
import safeinit.workspace.Checks;

/** On a global object's name: the objects that its initializer starts. */
final class NeedsSection {
  private NeedsSection() {}

  static List<Line> of(Target target, Survey survey) {
    return target
        .object()
        .filter(object -> target.isOurs(survey))
        .map(object -> needs(object, target.project().checks()))
        .orElse(List.of());
  }

  private static List<Line> needs(ClassSymbol object, Checks checks) {
    String name = Phrases.quoted(object);
    List<ClassSymbol> direct =
        checks.objects().dependenciesOf(object).stream().map(Dependency::target).toList();
    if (direct.isEmpty()) {
      return List.of(Line.sentence("Global object", name + " needs no other object first."));
    }
    // The object's own group comes after all that it needs.
    List<List<ClassSymbol>> groups = checks.schedule().order(List.of(object));
    List<String> cycle = names(groups.get(groups.size() - 1).stream().filter(it -> it != object));
    List<String> indirect =
        names(
            groups.stream()
                .flatMap(List::stream)
                .filter(it -> it != object && !direct.contains(it)));
    List<Line> lines = new ArrayList<>();
    String first = Phrases.list(names(direct.stream()));
    lines.add(Line.sentence("Global object", name + " needs " + first + " first."));
    if (!indirect.isEmpty()) {
      lines.add(Line.item("Needed in turn: " + Words.list(indirect)));
    }
    if (!cycle.isEmpty()) {
      lines.add(Line.item("In a cycle with: " + Words.list(cycle)));
    }
    return lines;
  }

  private static List<String> names(Stream<ClassSymbol> objects) {
    return objects.map(Phrases::quoted).toList();
  }
}
