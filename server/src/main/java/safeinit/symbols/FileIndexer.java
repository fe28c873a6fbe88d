package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.source.Span;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/** Finds a file's packages and top-level classes, and wraps its other definitions in an object. */
final class FileIndexer {
  private final SourceUnit unit;
  private final SymbolPool pool;
  private final Set<String> packages = new HashSet<>();
  private final List<ClassSymbol> classes = new ArrayList<>();

  private FileIndexer(SourceUnit unit, SymbolPool pool) {
    this.unit = unit;
    this.pool = pool;
  }

  static FileOutline index(SourceUnit unit, SymbolPool pool) {
    unit.program().engine().count("files indexed");
    FileIndexer indexer = new FileIndexer(unit, pool);
    pool.open();
    indexer.index(unit.tree().statements(), "", Scope.root(unit));
    pool.close();
    return new FileOutline(indexer.packages, indexer.classes);
  }

  private void index(List<Statement> written, String name, Scope outer) {
    boolean script = unit.tree().file().isScript();
    boolean opensNothing =
        name.isEmpty()
            && written.stream().anyMatch(s -> s instanceof Statement.Packaging)
            && written.stream().noneMatch(s -> s instanceof Definition);
    Scope start = opensNothing ? outer : outer.nested(new PackageNames(name, unit));
    Scope scope = start;
    Neighbourhood neighbourhood = new Neighbourhood(pool, name, null, false);
    List<Statement> wrapped = new ArrayList<>();
    for (Statement statement : script ? written : Desugaring.expand(written)) {
      if (statement instanceof Statement.Packaging packaging) {
        index(packaging.statements(), open(name, packaging.path()), scope);
      } else if (statement instanceof Definition.Class cls && !script) {
        declare(cls, name, scope, neighbourhood);
      } else if (!(statement instanceof Term.Malformed)) {
        wrapped.add(statement);
        if (statement instanceof Statement.Import clause && !clause.export()) {
          scope = scope.importing(clause);
        }
      }
    }
    wrapped.stream()
        .filter(statement -> !(statement instanceof Statement.Import clause) || clause.export())
        .findFirst()
        .ifPresent(first -> classes.add(neighbourhood.declare(wrapper(first, wrapped), start)));
  }

  private void declare(Definition.Class tree, String name, Scope scope, Neighbourhood beside) {
    if (tree.kind() != Definition.Class.Kind.PACKAGE_OBJECT) {
      classes.add(beside.declare(tree, scope));
      return;
    }
    String inner = open(name, List.of(tree.name().text()));
    Definition.Class renamed =
        holder(tree.span(), new Name(tree.name().span(), "package"), tree.template());
    classes.add(
        new Neighbourhood(pool, inner, null, false)
            .declare(renamed, scope.nested(new PackageNames(inner, unit))));
  }

  private String open(String outer, List<String> path) {
    String name = outer;
    for (String part : path) {
      name = Packages.qualify(name, part);
      packages.add(name);
    }
    return name;
  }

  private Definition.Class wrapper(Statement first, List<Statement> body) {
    String path = unit.path();
    String file = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    String stem = file.contains(".") ? file.substring(0, file.lastIndexOf('.')) : file;
    int start = first.span().start();
    return holder(
        first.span().through(body.get(body.size() - 1).span()),
        new Name(
            new Span(start, Math.min(start + 3, first.span().end())),
            stem + ClassSymbol.FILE_SUFFIX),
        new Template(List.of(), List.of(), null, body));
  }

  private static Definition.Class holder(Span span, Name name, Template template) {
    return new Definition.Class(
        span,
        Modifiers.NONE,
        Definition.Class.Kind.PACKAGE_OBJECT,
        name,
        List.of(),
        List.of(),
        template);
  }
}
