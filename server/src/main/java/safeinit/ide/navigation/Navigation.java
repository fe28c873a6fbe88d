package safeinit.ide.navigation;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import safeinit.calculus.EntryPoint;
import safeinit.calculus.typing.Index;
import safeinit.calculus.typing.Suggestion;
import safeinit.source.SourceFile;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree;
import safeinit.workspace.Analysis;
import safeinit.workspace.Calculus;
import safeinit.workspace.Project;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

/** The questions about one {@code .sinit} file. They are answered for half-typed text too. */
public final class Navigation {
  /** Stands in for the name that is yet to be typed, so that {@code a.} can be read. */
  private static final String PLACEHOLDER = "x";

  private final Project project;
  private final SyntaxTree tree;

  private Navigation(Project project, String path) {
    this.project = project;
    this.tree = project.unit(path).tree();
  }

  /** Empty for a Scala file. */
  public static Optional<Navigation> in(Analysis analysis, SourceFile file) {
    return file.isCalculus()
        ? Optional.of(new Navigation(analysis.projectOf(file.path()), file.path()))
        : Optional.empty();
  }

  public Optional<Span> definitionAt(int offset) {
    return index(project).definitionAt(offset);
  }

  public List<Span> referencesAt(int offset, boolean withDefinition) {
    return definitionAt(offset).stream()
        .flatMap(
            definition ->
                index(project).usesOf(definition).stream()
                    .filter(use -> withDefinition || !use.equals(definition)))
        .toList();
  }

  public List<Outline> outline() {
    return Outline.of(tree.statements());
  }

  public List<Suggestion> completionsAt(int offset) {
    SourceFile file = tree.file();
    String text = new StringBuilder(file.text()).insert(offset, PLACEHOLDER).toString();
    Analysis copy = new Analysis(() -> false);
    copy.moveTo(
        new Snapshot(Map.of(file.path(), new SourceFile(file.path(), text)), Settings.DEFAULT));
    return index(copy.projectOf(file.path())).suggestionsAt(offset);
  }

  /** The name of the {@code main} that a run calls, if the program can be run. */
  public Optional<Span> main() {
    Calculus calculus = project.calculus();
    return calculus.lackOfMain().isPresent()
        ? Optional.empty()
        : Optional.of(
            EntryPoint.candidates(calculus.typing()).get(0).source().tree().name().span());
  }

  private static Index index(Project project) {
    return project.calculus().typing().index();
  }
}
