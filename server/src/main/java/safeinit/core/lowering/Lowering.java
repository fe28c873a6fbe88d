package safeinit.core.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import safeinit.core.Assumption;
import safeinit.core.Body;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.project.LanguageRule;
import safeinit.source.LineStarts;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Neighbourhood;
import safeinit.symbols.Scope;
import safeinit.symbols.Type;
import safeinit.syntax.Definition;
import safeinit.syntax.Name;

/**
 * The lowering of one member: its numbering of sites and routines, and the parts that do the work.
 */
final class Lowering {
  final Member member;
  final LoweredBodies bodies;
  final Terms terms = new Terms(this);
  final Blocks blocks = new Blocks(this);
  final Functions functions = new Functions(this);
  final Patterns patterns = new Patterns(this);
  final References references = new References(this);
  final Calls calls = new Calls(this);
  final Selections selections = new Selections(this);
  final Operators operators = new Operators(this);
  final Instantiation instantiation = new Instantiation(this);
  final Givens givens = new Givens(this);
  final Macros macros = new Macros(this);
  final ExternalCalls externals = new ExternalCalls(this);
  final DeclaredCalls declared = new DeclaredCalls(this);

  private final Member.Source source;
  private final List<Span> spans = new ArrayList<>();
  private final List<Span> nameSpans = new ArrayList<>();
  private final Map<Span, Span> namesInCalls = new HashMap<>();
  private final Map<Site, LanguageRule> versionDependent = new HashMap<>(0);
  private final Map<Integer, Code> routines = new HashMap<>(4);
  private final List<ClassSymbol> locals = new ArrayList<>(0);
  private final List<Body.LocalLazy> lazies = new ArrayList<>(0);
  private int nextRoutine;

  Lowering(Member member, LoweredBodies bodies) {
    this.member = member;
    this.source = member.source();
    this.bodies = bodies;
    this.nextRoutine = 1 + member.shape().arity();
  }

  boolean isCalculus() {
    return member.unit().isCalculus();
  }

  /** The scope around the member. */
  Scope scope() {
    return source.scope();
  }

  Site site(Span span) {
    spans.add(span);
    nameSpans.add(namesInCalls.getOrDefault(span, span));
    return new Site(member, spans.size() - 1);
  }

  /** Says which name a finding underlines if it sits on the expression with this span. */
  Span named(Span whole, Span name) {
    namesInCalls.put(whole, name);
    return whole;
  }

  /** Marks code that runs only if a guess is right. A closed program needs no guesses. */
  Typed assume(Assumption.Kind kind, Span span, String subject, Typed code) {
    Expr expr = code.expr();
    boolean doesNothing =
        expr instanceof Expr.Literal
            || expr instanceof Expr.Unknown
            || expr instanceof Expr.Lambda
            || expr instanceof Expr.Local
            || expr instanceof Expr.This;
    return isCalculus() || doesNothing
        ? code
        : new Typed(new Expr.Assumed(new Assumption(kind, site(span), subject), expr), code.type());
  }

  /** Whether any of the file's Scala versions has this rule. */
  boolean follows(LanguageRule rule) {
    return rule.holdsInAny(member.unit().versions());
  }

  /** Notes that only the versions with this rule make the call, so that a finding can say so. */
  void dependsOn(LanguageRule rule, Expr use) {
    if (use instanceof Expr.Global global) {
      versionDependent.put(global.site(), rule);
    } else if (use instanceof Expr.Call call) {
      versionDependent.put(call.site(), rule);
    } else if (use instanceof Expr.Invoke invoke) {
      versionDependent.put(invoke.site(), rule);
    }
  }

  /** In a chain of calls over several lines, each is shown from its own name on. */
  Span spanOfCall(Span whole, Name name) {
    LineStarts lines = source.scope().lines();
    boolean chained =
        whole.encloses(name.span())
            && lines.lineOf(whole.start()) != lines.lineOf(name.span().start());
    return named(chained ? name.span().through(whole) : whole, name.span());
  }

  Variable variable(Name name, boolean mutable) {
    return new Variable(site(name.span()), name.text(), mutable);
  }

  Variable temporary(Span span) {
    return new Variable(site(span), "", false);
  }

  static Expr.Local read(Variable temporary, Context context) {
    return new Expr.Local(temporary.site(), temporary, context.home());
  }

  /** Evaluates the value once, in {@code prelude}, so that the result can be used twice. */
  Expr share(Expr value, Span span, Context context, List<Expr> prelude) {
    if (value instanceof Expr.This
        || value instanceof Expr.Literal
        || value instanceof Expr.Unknown) {
      return value;
    }
    Variable variable = temporary(span);
    prelude.add(new Expr.Let(variable, value));
    return read(variable, context);
  }

  Routine newRoutine(Routine.Kind kind) {
    return new Routine(member, nextRoutine++, kind);
  }

  void declareLazy(Routine routine, Context context) {
    lazies.add(new Body.LocalLazy(routine, context.exit().method));
  }

  List<Body.LocalLazy> lazies() {
    return lazies;
  }

  void define(Routine routine, Code code) {
    routines.put(routine.index(), code);
  }

  ClassSymbol declareLocal(Definition.Class tree, Scope scope, Neighbourhood neighbourhood) {
    ClassSymbol cls = neighbourhood.declare(tree, scope);
    locals.add(cls);
    return cls;
  }

  Lowered finish(Type type, Body.Opening opening) {
    return new Lowered(
        new Body(Map.copyOf(routines), opening, List.copyOf(locals), List.copyOf(lazies)),
        type.shallow(),
        source.tree().span().start(),
        new SitePlaces(spans, nameSpans),
        Map.copyOf(versionDependent));
  }
}
