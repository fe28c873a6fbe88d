package safeinit.calculus.typing;

import java.util.List;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.SourceUnit;
import safeinit.syntax.Name;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;

/** One pass over a file, and the parts that do the work. */
final class Typer {
  final Log log;
  final ClassTable table;
  final Resolver resolver;
  final Conformance conformance;
  final WrittenTypes types;
  final Definitions definitions;
  final Terms terms;
  final Calls calls;
  final Classes classes;
  private final SourceUnit unit;

  @SuppressWarnings("NullAway") // The parts take only the log and the table as they are made.
  Typer(SourceUnit unit, List<ClassSymbol> allClasses) {
    this.unit = unit;
    log = new Log(unit.tree().file());
    table = new ClassTable(this, allClasses);
    resolver = new Resolver(table, log);
    conformance = new Conformance(table, log);
    types = new WrittenTypes(this);
    definitions = new Definitions(this);
    terms = new Terms(this);
    calls = new Calls(this);
    classes = new Classes(this);
  }

  /** T-PROG. */
  void run() {
    for (Statement statement : unit.tree().statements()) {
      if (statement instanceof Term && !(statement instanceof Term.Malformed)) {
        log.error(
            statement.span(),
            "An expression cannot stand at the top of a file.",
            "Put it in `main`.");
      } else {
        definitions.checkForm(statement);
      }
    }
    unit.topLevel().forEach(table::enterTopLevel);
    unit.topLevel().forEach(classes::check);
    if (log.errors.isEmpty()) {
      for (Name name : definitions.unsettled) {
        log.error(name.span(), "The type of `" + name.text() + "` depends on itself.", "Write it.");
      }
    }
  }

  void enter(Declaration declaration, Environment environment) {
    Span span = declaration.span();
    log.put(log.declarations, span, declaration);
    if (environment.terms.putIfAbsent(declaration.name(), declaration) != null
        && !declaration.name().equals("_")
        && span != null) {
      definedTwice(span, declaration.name());
    }
  }

  void definedTwice(Span span, String name) {
    log.error(span, "`" + name + "` is already defined here.", "There is no overloading.");
  }

  StaticType undefined(Name name, String sort) {
    return log.error(
        name.span(),
        sort + "`" + name.text() + "` is not defined.",
        "A `.sinit` program has only its own definitions and the prelude.");
  }
}
