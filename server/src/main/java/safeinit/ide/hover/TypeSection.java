package safeinit.ide.hover;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import safeinit.calculus.Model;
import safeinit.calculus.effects.EffectTable;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Index;
import safeinit.finding.Phrases;
import safeinit.source.Span;
import safeinit.workspace.Calculus;
import safeinit.workspace.Project;

/** In a {@code .sinit} file: the type, and under model {@code effects} a member's summary. */
record TypeSection(Span span, List<Line> lines) {
  static Optional<TypeSection> at(Project project, String path, int offset) {
    if (!project.unit(path).isCalculus()) {
      return Optional.empty();
    }
    Calculus calculus = project.calculus();
    Index index = calculus.typing().index();
    return index
        .describe(offset)
        .map(
            found -> {
              List<Line> lines = new ArrayList<>();
              lines.add(Line.sentence("Type", Phrases.quoted(found.text())));
              if (calculus.model() == Model.EFFECTS && calculus.typing().isWellTyped()) {
                index
                    .declarationAt(offset)
                    .map(Declaration::member)
                    .flatMap(new EffectTable(calculus.typing())::describe)
                    .ifPresent(summary -> lines.addAll(linesOf(summary)));
              }
              return new TypeSection(found.span(), lines);
            });
  }

  private static List<Line> linesOf(EffectTable.Description summary) {
    return List.of(
        Line.sentence("Effects", Phrases.quoted(summary.effects())),
        Line.sentence("Potentials", Phrases.quoted(summary.potentials())));
  }
}
