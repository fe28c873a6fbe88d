package safeinit.instances;

import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Records a construction as effects, in the order that they happen.
 *
 * @param awaited if given, fields are removed from it as they are assigned, and the statements
 *     after the last are left out. An injected field is never assigned.
 */
record ConstructionEffects(
    Value object,
    Effects effects,
    Bodies bodies,
    Observer<Value> observer,
    @Nullable Set<Member> awaited)
    implements Construction.Builder<Value> {
  @Override
  public void setOuter(ClassSymbol cls, Enclosure<Value> outer) {}

  @Override
  public void setParameter(Member field, Values<Value> value) {
    assigned(field);
  }

  @Override
  public void initialize(Member field) { // A-FIELD
    if (Fields.needsAssignment(field, bodies)) {
      effects.add(
          new Effect.Call(Site.nameOf(field), Context.Run.initializer(object, field, bodies), 0));
      assigned(field);
    }
  }

  @Override
  public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {
    return isStatement && awaited != null && awaited.isEmpty() ? skipped : part.get();
  }

  @Override
  public void within(Site site, Member constructor, Runnable code) {
    effects.add(new Effect.Enter(site, constructor));
    code.run();
    effects.add(new Effect.Leave());
  }

  /** A warm object's own order is checked when its class is. */
  private void assigned(Member field) {
    if (object instanceof Value.This) {
      effects.add(new Effect.Assigned(field));
      observer.assigned(field);
      if (awaited != null && !field.is(Member.Flag.INJECTED)) {
        awaited.remove(field);
      }
    }
  }
}
