package safeinit.calculus.typing;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.core.Bodies;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.finding.Finding;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.SourceUnit;
import safeinit.syntax.Term;

/** The types of one version of a program, as the interpreter and the models ask for them. */
public final class Typing {
  private static final String SETTER = "_=";

  private final SourceUnit unit;
  private final Bodies bodies;
  private final List<ClassSymbol> classes;
  private final Typer typer;
  private final Log log;
  private final IdentityHashMap<Expr, StaticType> types = new IdentityHashMap<>();

  private Typing(SourceUnit unit, Bodies bodies, List<ClassSymbol> classes) {
    this.unit = unit;
    this.bodies = bodies;
    this.classes = classes;
    this.typer = new Typer(unit, classes);
    this.log = typer.log;
  }

  /** {@code classes} are all of the file's, the local ones too. */
  public static Typing of(SourceUnit unit, Bodies bodies, List<ClassSymbol> classes) {
    Typing typing = new Typing(unit, bodies, classes);
    typing.typer.run();
    if (typing.isWellTyped()) {
      new CoreCheck(typing, typing.log).run();
    }
    return typing;
  }

  /** Whether the program may be run and judged. The questions about its core need that. */
  public boolean isWellTyped() {
    return log.errors.isEmpty() && unit.tree().errors().isEmpty();
  }

  public List<Finding> errors() {
    return Collections.unmodifiableList(log.errors);
  }

  public Bodies bodies() {
    return bodies;
  }

  public List<ClassSymbol> classes() {
    return classes;
  }

  public List<Substitution> substitutions() {
    return Collections.unmodifiableList(log.substitutions);
  }

  public Index index() {
    return new Index(log);
  }

  public Location locate(Span span) {
    return new Location(unit.tree().file(), span);
  }

  public Location locate(Site site) {
    return locate(bodies.span(site));
  }

  public Declaration of(Member member) {
    return typer.table.of(member);
  }

  public List<Declaration> parametersOf(ClassSymbol cls) {
    return typer.table.parametersOf(cls);
  }

  /** Null for a variable that the lowering has made up. */
  public @Nullable Declaration of(Variable variable) {
    Declaration found = log.declarations.get(bodies.span(variable.site()));
    return found != null && found.name().equals(variable.name()) ? found : null;
  }

  /** The member, local method or function literal that the routine is the body of. */
  public @Nullable Declaration of(Routine routine) {
    Span span = bodies.span(bodies.code(routine).site());
    if (routine.kind() != Routine.Kind.LAMBDA) {
      return log.declarations.get(span);
    }
    return log.types.get(span) instanceof StaticType.Structural type ? type.function() : null;
  }

  /** What a call refers to by its receiver's type; for a setter, the field. */
  public Declaration targetOf(Expr.Call call) {
    return Objects.requireNonNull(findTarget(call), call.selector().name());
  }

  @Nullable Declaration findTarget(Expr.Call call) {
    if (call.selector() instanceof Selector.Super inherited) {
      return of(inherited.member());
    }
    String name = call.selector().name();
    StaticType receiver = typeOf(call.receiver());
    if (name.equals("+")
        && receiver.nonNull() == Basic.INT
        && typeOf(call.arguments().get(0)) == Basic.STRING) {
      return Prelude.CONCATENATION;
    }
    Declaration found = typer.table.member(receiver, fieldName(name));
    // An ascription may have told more than the core's expression does.
    return found == null && call.selector() instanceof Selector.Virtual virtual
        ? of(virtual.member())
        : found;
  }

  /** Whether the call assigns a field of a structural type. */
  public static boolean isSetter(Expr.Call call) {
    return call.selector().name().endsWith(SETTER);
  }

  public static String fieldName(String selector) {
    return selector.endsWith(SETTER)
        ? selector.substring(0, selector.length() - SETTER.length())
        : selector;
  }

  /** Whether the call only compares references, so that it runs no code and reads no field. */
  public static boolean comparesReferences(Expr.Call call) {
    return switch (call.selector().name()) {
      case "eq", "ne" -> true;
      case "==", "!=" -> isNull(call.receiver()) || isNull(call.arguments().get(0));
      default -> false;
    };
  }

  public static boolean isNull(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.NULL;
  }

  /** Whether it is {@code new Array[T](length)}, and not {@code Array(elements)}. */
  public boolean isSizedArray(Expr.LibraryCall call) {
    return log.sizedArrays.contains(bodies.span(call.site()));
  }

  public StaticType typeOf(Expr expr) {
    StaticType type = types.get(expr);
    if (type == null) {
      type = derive(expr);
      types.put(expr, type);
    }
    return type;
  }

  private StaticType derive(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return isSetter(call) ? Basic.UNIT : typeOf(findTarget(call));
    }
    if (expr instanceof Expr.Local local) {
      return typeOf(of(local.variable()));
    }
    if (expr instanceof Expr.Invoke invoke) {
      return typeOf(of(invoke.routine()));
    }
    if (expr instanceof Expr.Literal literal) {
      return Terms.typeOf(literal.kind());
    }
    if (expr instanceof Expr.This self) {
      return new StaticType.Nominal(self.cls());
    }
    if (expr instanceof Expr.Global global) {
      return new StaticType.Nominal(global.object());
    }
    if (expr instanceof Expr.New creation) {
      return new StaticType.Nominal(creation.constructor().owner());
    }
    if (expr instanceof Expr.LibraryCall call) {
      return log.arrays.getOrDefault(bodies.span(call.site()).start(), typeAt(call.site()));
    }
    if (expr instanceof Expr.Lambda lambda) {
      return typeAt(lambda.site());
    }
    if (expr instanceof Expr.Branch branch) {
      return typer.conformance.join(typeOf(branch.then()), typeOf(branch.otherwise()));
    }
    Expr inner = Parts.resultOf(expr);
    return inner == null ? Basic.UNIT : typeOf(inner);
  }

  private StaticType typeAt(Site site) {
    return log.types.getOrDefault(bodies.span(site), Basic.UNKNOWN);
  }

  private static StaticType typeOf(@Nullable Declaration declaration) {
    return declaration == null ? Basic.UNKNOWN : declaration.type();
  }
}
