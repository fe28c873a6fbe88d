package safeinit.calculus.typing;

import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.finding.Phrases;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * The lowering works with approximate types. The checkers' promise is about the core, so a program
 * counts as well-typed only where the core means what the exact types say.
 */
record CoreCheck(Typing typing, Log log) {
  private static final String ADVICE = "Give the values here a `val` with a written type.";

  void run() {
    for (ClassSymbol cls : typing.classes()) {
      for (Member member : Parts.codeOf(cls)) {
        Parts.walk(member, typing.bodies(), expr -> check(expr, member));
      }
    }
  }

  private void check(Expr expr, Member member) {
    if (expr instanceof Expr.Call call) {
      check(call, typing.bodies().span(call.site()));
    } else if (expr instanceof Expr.Assign assign) {
      checkOwner(assign.receiver(), assign.field(), typing.bodies().span(assign.site()));
    } else if (expr instanceof Expr.LibraryCall call) {
      if (typing.typeOf(call) instanceof StaticType.Nominal) {
        unclear(typing.bodies().span(call.site()), "the class");
      }
    } else if (expr instanceof Expr.Unknown) {
      unclear(typing.bodies().span(Site.nameOf(member)), "a name in this definition");
    }
  }

  private void check(Expr.Call call, Span span) {
    String name = call.selector().name();
    if (call.selector() instanceof Selector.Virtual virtual) {
      checkOwner(call.receiver(), virtual.member(), span);
    } else if (call.selector() instanceof Selector.Named) {
      Declaration target = typing.findTarget(call);
      if (target == null) {
        unclear(span, Phrases.quoted(name));
      } else if (name.equals(log.hiddenApplies.get(span))
          && !name.equals("apply")
          && !isPrelude(target)) {
        log.error(
            span,
            "`" + name + "` is reached through a structural type, so `apply` is not implied.",
            "Write `.apply(…)` to call what it gives.");
      }
    }
  }

  private static boolean isPrelude(Declaration target) {
    return target.span() == null;
  }

  private void checkOwner(Expr receiver, Member member, Span span) {
    // What is not a variable has just the class that the lowering saw.
    if ((receiver instanceof Expr.Local || receiver instanceof Expr.Call)
        && !(typing.typeOf(receiver).nonNull() instanceof StaticType.Nominal nominal
            && nominal.cls().derivesFrom(member.owner()))
        && typing.typeOf(receiver) != StaticType.Basic.NULL) {
      unclear(span, Phrases.quoted(member));
    }
  }

  private void unclear(Span span, String what) {
    log.error(span, "Inference cannot tell what " + what + " refers to.", ADVICE);
  }
}
