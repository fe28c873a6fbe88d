package safeinit.evaluation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Code;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.core.Variable;
import safeinit.library.Behaviour;
import safeinit.library.Behaviour.Trait;
import safeinit.library.Library;
import safeinit.symbols.Member;
import safeinit.syntax.Term;

/**
 * Reads from the code where a value comes from. A delay, a message or a future is usually a
 * finished value, of which the checkers keep nothing, so the expression is traced back through vals
 * and methods instead. The tracing stops at a parameter, a var or a branch.
 */
public record Origins(Bodies bodies) {
  /** Longer chains of definitions are rare, and may be cycles. */
  static final int MOST_STEPS = 24;

  /** The call at this site, or null if the site is not that of a call. */
  public @Nullable Expr callAt(Site site) {
    return find(site.member(), expr -> site.equals(siteOfCall(expr)));
  }

  /** The expression that gives this one its value, as far as it can be traced. */
  public Expr definitionOf(Expr expr) {
    Expr last = expr;
    for (int steps = 0; steps < MOST_STEPS; steps++) {
      Expr next = stepBack(last);
      if (next == null) {
        break;
      }
      last = next;
    }
    return last;
  }

  /** The constant that the expression is, if it is one. */
  public Optional<Constant> constantOf(Expr expr) {
    return definitionOf(expr) instanceof Expr.Literal literal
        ? Constant.of(literal)
        : Optional.empty();
  }

  /** Whether this argument of the call at the site is the number or the duration zero. */
  boolean isZero(Site site, int position) {
    List<Expr> arguments = argumentsOf(callAt(site));
    return position < arguments.size() && isZero(arguments.get(position), MOST_STEPS);
  }

  private boolean isZero(Expr expr, int steps) {
    Expr origin = definitionOf(expr);
    if (steps == 0 || origin instanceof Expr.Literal) {
      return constantOf(origin)
          .filter(new Constant(Term.Literal.Kind.LONG, "0")::equals)
          .isPresent();
    }
    List<Expr> arguments = argumentsOf(origin);
    if (is(origin, Trait.MEASURES) || isLibraryConversion(origin)) {
      return arguments.isEmpty() || isZero(arguments.get(0), steps - 1);
    }
    // As in `0.seconds`.
    return origin instanceof Expr.Call call
        && arguments.isEmpty()
        && isZero(call.receiver(), steps - 1);
  }

  private static boolean isLibraryConversion(Expr expr) {
    Member member = memberOf(expr);
    return member != null
        && member.isCompiled()
        && member.is(Member.Flag.IMPLICIT)
        && argumentsOf(expr).size() == 1;
  }

  /** One step of {@link #definitionOf}, or null if there is none. */
  @Nullable Expr stepBack(Expr expr) {
    if (expr instanceof Expr.Block block && !block.statements().isEmpty()) {
      return ControlFlow.lastOf(block);
    }
    if (expr instanceof Expr.Cast cast) {
      return cast.value();
    }
    if (expr instanceof Expr.Assumed assumed && !assumed.assumption().kind().doubtsValue()) {
      return assumed.body();
    }
    if (expr instanceof Expr.Invoke invoke) {
      return bodies.code(invoke.routine()).body();
    }
    if (expr instanceof Expr.Local local && !local.variable().mutable()) {
      Variable variable = local.variable();
      return find(
                  variable.site().member(),
                  each -> each instanceof Expr.Let let && let.variable().equals(variable))
              instanceof Expr.Let let
          ? let.value()
          : null;
    }
    Member member = memberOf(expr);
    return member != null && hasKnownBody(member) ? bodies.of(member).main().body() : null;
  }

  /**
   * A concrete class has instances of its own, so its definition counts even if a subclass replaces
   * it.
   */
  private static boolean hasKnownBody(Member member) {
    return !member.isCompiled()
        && member.kind() != Member.Kind.VAR
        && member.objectClass() == null
        && !member.is(Member.Flag.ABSTRACT)
        && !member.is(Member.Flag.PARAMETER)
        && !member.is(Member.Flag.OPAQUE)
        && !(member.canBeOverridden() && member.owner().isAbstract());
  }

  /** The member or the local variable that the expression names, or null. */
  public static @Nullable Site declarationOf(Expr expr) {
    Member member = memberOf(expr);
    if (member != null) {
      return member.isField() || member.isLazy() ? Site.nameOf(member) : null;
    }
    return expr instanceof Expr.Local local ? local.variable().site() : null;
  }

  private static @Nullable Member memberOf(Expr expr) {
    if (!(expr instanceof Expr.Call call)) {
      return null;
    }
    if (call.selector() instanceof Selector.Virtual virtual) {
      return virtual.member();
    }
    return call.selector() instanceof Selector.Super exact ? exact.member() : null;
  }

  /** The table's line for the call, if the expression is a call that has one. */
  static @Nullable Behaviour behaviourOf(@Nullable Expr expr) {
    if (expr instanceof Expr.LibraryCall call) {
      return Library.behaviour(call.owner(), call.name());
    }
    return expr instanceof Expr.Call call && call.selector() instanceof Selector.Named named
        ? Library.behaviour(named.owner(), named.name())
        : null;
  }

  static boolean is(@Nullable Expr expr, Trait trait) {
    Behaviour behaviour = behaviourOf(expr);
    return behaviour != null && behaviour.is(trait);
  }

  public static List<Expr> argumentsOf(@Nullable Expr expr) {
    if (expr instanceof Expr.LibraryCall call) {
      return call.arguments();
    }
    return expr instanceof Expr.Call call ? call.arguments() : List.of();
  }

  /** The calls in a member, and in its functions, of a library method with this name. */
  public List<Expr.Call> callsIn(Member member, String owner, String method) {
    List<Expr.Call> calls = new ArrayList<>(0);
    for (Code code : bodies.of(member).routines().values()) {
      Deque<Expr> pending = new ArrayDeque<>(List.of(code.body()));
      while (!pending.isEmpty()) {
        Expr expr = pending.remove();
        if (expr instanceof Expr.Call call
            && call.selector() instanceof Selector.Named named
            && named.owner().equals(owner)
            && named.name().equals(method)) {
          calls.add(call);
        }
        pending.addAll(Subexpressions.of(expr));
      }
    }
    return calls;
  }

  static @Nullable Site siteOfCall(Expr expr) {
    if (expr instanceof Expr.LibraryCall call) {
      return call.site();
    }
    return expr instanceof Expr.Call call ? call.site() : null;
  }

  private @Nullable Expr find(Member member, Predicate<Expr> wanted) {
    for (Code code : bodies.of(member).routines().values()) {
      Expr found = find(code.body(), wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  /** The first part of the expression, at any depth, that passes the test. */
  static @Nullable Expr find(Expr expr, Predicate<Expr> wanted) {
    if (wanted.test(expr)) {
      return expr;
    }
    for (Expr part : Subexpressions.of(expr)) {
      Expr found = find(part, wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
