package safeinit.globals;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Subexpressions;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Tells from an object's own code whether it can use a field before the field is assigned.
 *
 * <p>The body of an {@code App} often runs the whole application, and is analyzed only for such
 * uses. Code elsewhere can get at the fields only if it names the object or is given it. So if
 * nothing does, and each statement mentions only the fields above it, there is nothing to find.
 */
final class ForwardUses {
  private final ClassSymbol object;
  private final Bodies bodies;
  private final Set<Member> assigned = new HashSet<>();
  private final Set<Routine> seenRoutines = new HashSet<>();
  private final Set<ClassSymbol> seenClasses = new HashSet<>();

  private ForwardUses(ClassSymbol object, Bodies bodies) {
    this.object = object;
    this.bodies = bodies;
  }

  /** For an object that no other code names. */
  static boolean mayOccurIn(ClassSymbol object, Bodies bodies) {
    return object.linearization().size() > 1
        || new ForwardUses(object, bodies).inMember(object.constructor());
  }

  private boolean inMember(Member member) {
    Body body = bodies.of(member);
    return inAny(body.opening().early())
        || body.opening().calls().stream().anyMatch(this::inParentCall)
        || inRoutine(Routine.of(member))
        || member.shape().slots().stream()
            .anyMatch(
                slot -> slot.hasDefault() && inRoutine(Routine.defaultOf(member, slot.position())));
  }

  private boolean inParentCall(Body.ParentCall call) {
    return inAny(Subexpressions.of(call))
        || (call instanceof Body.ParentCall.Known known && inClass(known.constructor().owner()));
  }

  /** Code is looked at where it is first mentioned, which is the earliest that it can run. */
  private boolean inRoutine(Routine routine) {
    return seenRoutines.add(routine) && in(bodies.code(routine).body());
  }

  private boolean inClass(ClassSymbol cls) {
    return cls != object
        && Site.nameOf(cls).isWithin(object)
        && seenClasses.add(cls)
        && (cls.constructors().stream().anyMatch(this::inMember)
            || cls.declarations().members().stream().anyMatch(this::inMember));
  }

  private boolean inAny(List<Expr> expressions) {
    return expressions.stream().anyMatch(this::in);
  }

  private boolean in(Expr expr) {
    if (expr instanceof Expr.Initialize initialize && initialize.field().owner() == object) {
      boolean found = inMember(initialize.field());
      assigned.add(initialize.field());
      return found;
    }
    if (expr instanceof Expr.Call call
        && isObject(call.receiver())
        && call.selector() instanceof Selector.Virtual virtual) {
      return inAny(call.arguments()) || inUseOf(virtual.member());
    }
    if (expr instanceof Expr.Assign assign && isObject(assign.receiver())) {
      return in(assign.value()) || !assigned.contains(assign.field());
    }
    return isObject(expr) || inAny(Subexpressions.of(expr)) || inCodeNamedBy(expr);
  }

  private boolean inUseOf(Member member) {
    if (member.owner() != object) {
      return !member.name().equals("args"); // What else an App inherits may call its members.
    }
    return member.isField() ? !assigned.contains(member) : inMember(member);
  }

  private boolean inCodeNamedBy(Expr expr) {
    if (expr instanceof Expr.Lambda lambda) {
      return inRoutine(lambda.routine());
    }
    if (expr instanceof Expr.Invoke invoke) {
      return Site.nameOf(invoke.routine().member()).isWithin(object) && inRoutine(invoke.routine());
    }
    if (expr instanceof Expr.New creation) {
      return inClass(creation.constructor().owner());
    }
    return expr instanceof Expr.Global global && inClass(global.object());
  }

  private boolean isObject(Expr expr) {
    return (expr instanceof Expr.This self && self.cls() == object)
        || (expr instanceof Expr.Global global && global.object() == object);
  }
}
