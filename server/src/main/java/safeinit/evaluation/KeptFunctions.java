package safeinit.evaluation;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import safeinit.core.Routine;
import safeinit.library.Demand;

/**
 * The functions that a container keeps for later, each under the least {@link Demand} that runs it.
 *
 * @param slots in the order of {@link #DEMANDS}; empty ones at the end may be missing
 */
record KeptFunctions<A>(List<Values<A>> slots) {
  /** The usual demand comes first, so that most containers need only one slot for functions. */
  private static final List<Demand> DEMANDS =
      List.of(
          Demand.FIRST,
          Demand.PRESENCE,
          Demand.ALL,
          Demand.SECOND,
          Demand.DEFAULT,
          Demand.ORDER,
          Demand.VALUE,
          Demand.ELSEWHERE,
          Demand.MESSAGE);

  static <A> KeptFunctions<A> none() {
    return new KeptFunctions<>(List.of(Values.none()));
  }

  Values<A> runBy(Demand demand) {
    Values<A> run = Values.none();
    for (int i = 0; i < slots.size(); i++) {
      if (DEMANDS.get(i).compareTo(demand) <= 0) {
        run = run.join(slots.get(i));
      }
    }
    return run;
  }

  /** The by-name arguments that give the rest of the collection, as after {@code #::}. */
  Values<A> tails() {
    Values<A> early = runBy(Demand.FIRST);
    return runBy(Demand.ALL)
        .filter(
            function ->
                !early.contains(function)
                    && function instanceof Atom.Closure closure
                    && closure.routine().kind() == Routine.Kind.BY_NAME);
  }

  /** The orderings of a sorted collection. */
  Values<A> orderings() {
    return filedUnder(Demand.ORDER);
  }

  Values<A> filedUnder(Demand demand) {
    int index = DEMANDS.indexOf(demand);
    return index < slots.size() ? slots.get(index) : Values.none();
  }

  Values<A> all() {
    return Values.joinAll(slots);
  }

  KeptFunctions<A> with(Demand demand, Values<A> functions) {
    if (functions.isEmpty() || demand == Demand.NOTHING) {
      return this;
    }
    int index = DEMANDS.indexOf(demand);
    List<Values<A>> more = new ArrayList<>(slots);
    while (more.size() <= index) {
      more.add(Values.none());
    }
    more.set(index, more.get(index).join(functions));
    return new KeptFunctions<>(more);
  }

  /** These and the others, which the function files under new demands. */
  KeptFunctions<A> with(KeptFunctions<A> others, UnaryOperator<Demand> refile) {
    KeptFunctions<A> joined = this;
    for (int i = 0; i < others.slots.size(); i++) {
      joined = joined.with(refile.apply(DEMANDS.get(i)), others.slots.get(i));
    }
    return joined;
  }
}
