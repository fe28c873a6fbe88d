package safeinit.calculus.freedom;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Typing;
import safeinit.core.Expr;
import safeinit.core.Variable;
import safeinit.symbols.Member;

/** What is known at one point of a body: the paper's Σ, and what tests for null have shown. */
final class Flow {
  private record Assigned(Member field) {}

  /** Each is an {@link Assigned}, or a variable or field of {@code this} that is not null. */
  private final Set<Object> facts;

  Flow() {
    this(new HashSet<>());
  }

  private Flow(Set<Object> facts) {
    this.facts = facts;
  }

  void assign(Member field) {
    facts.add(new Assigned(field));
  }

  boolean isAssigned(Member field) {
    return facts.contains(new Assigned(field));
  }

  void assign(Variable variable, boolean nullable) {
    if (nullable) {
      facts.remove(variable);
    } else {
      facts.add(variable);
    }
  }

  boolean isNonNull(Expr expr, Typing typing) {
    Object subject = subjectOf(expr, typing);
    return subject != null && facts.contains(subject);
  }

  /** What is known once the condition has come out so. */
  Flow given(Expr condition, boolean outcome, Typing typing) {
    Flow shown = new Flow();
    shown.learn(condition, outcome, typing);
    shown.forgetAssignedIn(condition);
    shown.facts.addAll(facts);
    return shown;
  }

  /** Where two paths meet. */
  Flow meet(Flow other) {
    Set<Object> common = new HashSet<>(facts);
    common.retainAll(other.facts);
    return new Flow(common);
  }

  void forgetAssignedIn(Expr code) {
    Parts.walk(
        code,
        part -> {
          if (part instanceof Expr.SetLocal set) {
            facts.remove(set.local().variable());
          }
        });
  }

  private void learn(Expr condition, boolean outcome, Typing typing) {
    if (condition instanceof Expr.Branch branch) { // What && and || are lowered to.
      Expr decided = outcome ? branch.otherwise() : branch.then();
      if (decided instanceof Expr.Literal literal
          && literal.text().equals(String.valueOf(!outcome))) {
        learn(branch.condition(), outcome, typing);
        learn(outcome ? branch.then() : branch.otherwise(), outcome, typing);
      }
    } else if (condition instanceof Expr.Call call) {
      String name = call.selector().name();
      if (name.equals("unary_!") && typing.targetOf(call).span() == null) {
        learn(call.receiver(), !outcome, typing);
      } else if (Typing.comparesReferences(call)
          && outcome == (name.equals("ne") || name.equals("!="))) {
        Expr left = call.receiver();
        Expr right = call.arguments().get(0);
        Object subject = subjectOf(Typing.isNull(left) ? right : left, typing);
        if (subject != null && (Typing.isNull(left) || Typing.isNull(right))) {
          facts.add(subject);
        }
      }
    }
  }

  /** A local, or a field of {@code this} that no other code can set to null. */
  private static @Nullable Object subjectOf(Expr expr, Typing typing) {
    if (expr instanceof Expr.Call call && call.receiver() instanceof Expr.This) {
      Declaration field = typing.targetOf(call);
      boolean monotonic =
          field.kind() == Declaration.Kind.VAL || (field.isField() && !field.type().isNullable());
      return monotonic ? field : null;
    }
    return expr instanceof Expr.Local local ? local.variable() : null;
  }
}
