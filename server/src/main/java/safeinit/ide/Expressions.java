package safeinit.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.symbols.Member;

/** Finds the core expressions of a member, and their places. */
public final class Expressions {
  private Expressions() {}

  /** Those of its lambdas and local methods too. Each comes before its parts. */
  public static List<Expr> of(Member member, Bodies bodies) {
    Body body = bodies.of(member);
    List<Expr> all = new ArrayList<>();
    for (Body.ParentCall call : body.opening().calls()) {
      Subexpressions.of(call).forEach(part -> collect(part, all));
    }
    new TreeMap<>(body.routines()).values().forEach(code -> collect(code.body(), all));
    return all;
  }

  /** The site of an expression that gives a value of its own. */
  public static Optional<Site> siteOf(Expr expr) {
    if (expr instanceof Expr.This self) {
      return Optional.of(self.site());
    }
    if (expr instanceof Expr.Global global) {
      return Optional.of(global.site());
    }
    if (expr instanceof Expr.Local local) {
      return Optional.of(local.site());
    }
    return expr instanceof Expr.Lambda lambda ? Optional.of(lambda.site()) : siteOfCall(expr);
  }

  /** The site of an expression that runs other code. */
  public static Optional<Site> siteOfCall(Expr expr) {
    if (expr instanceof Expr.Call call) {
      return Optional.of(call.site());
    }
    if (expr instanceof Expr.LibraryCall call) {
      return Optional.of(call.site());
    }
    if (expr instanceof Expr.Invoke invoke) {
      return Optional.of(invoke.site());
    }
    return expr instanceof Expr.New creation ? Optional.of(creation.site()) : Optional.empty();
  }

  /** The member that a call names, if it has source. */
  public static Optional<Member> memberOf(Expr expr) {
    Selector selector = expr instanceof Expr.Call call ? call.selector() : null;
    if (selector instanceof Selector.Virtual virtual) {
      return Optional.of(virtual.member());
    }
    return selector instanceof Selector.Super parent
        ? Optional.of(parent.member())
        : Optional.empty();
  }

  private static void collect(Expr expr, List<Expr> all) {
    all.add(expr);
    Subexpressions.of(expr).forEach(part -> collect(part, all));
  }
}
