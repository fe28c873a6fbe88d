package safeinit.globals;

import java.util.List;
import java.util.function.Supplier;
import safeinit.core.Bodies;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.evaluation.Construction;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Evaluator;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Fills the heap as an object is constructed. */
record HeapBuilder(
    Ref self, OwnedStore store, Evaluator<Ref> evaluator, Position position, Bodies bodies)
    implements Construction.Builder<Ref> {

  @Override
  public void setOuter(ClassSymbol cls, Enclosure<Ref> outer) {
    store.fillOuter(self, cls, outer);
  }

  @Override
  public void setParameter(Member field, Values<Ref> value) {
    store.fill(self, field, value);
  }

  @Override
  public void initialize(Member field) {
    Routine initializer = Routine.of(field);
    position.at(
        position.trail().entering(Site.nameOf(field), initializer, bodies),
        position.region(),
        () ->
            store.fill(
                self, field, evaluator.run(initializer, Enclosure.of(Values.of(self)), List.of())));
  }

  @Override
  public <T> T evaluate(Supplier<T> part, boolean isStatement, T skipped) {
    return part.get();
  }

  @Override
  public void within(Site site, Member constructor, Runnable code) {
    position.at(position.trail().enteringParent(site, constructor), position.region(), code);
  }
}
