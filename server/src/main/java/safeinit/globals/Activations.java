package safeinit.globals;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import safeinit.core.Routine;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The results of calls, by callee, arguments and region. The heap is no part of the key. */
final class Activations {
  /**
   * Past this many contexts for one routine, further calls share one, whose parameters are cells.
   */
  private static final int MOST_CONTEXTS = 16;

  /** Results are kept to this height, so that recursion ends. */
  private static final int RESULT_HEIGHT = 4;

  interface Callee {
    Values<Ref> run(Enclosure<Ref> enclosure, List<Values<Ref>> arguments);
  }

  /** {@code code} names what runs: a routine, or a method without source. */
  record Call(Object code, Enclosure<Ref> enclosure, List<Values<Ref>> arguments, Region region) {}

  private record Group(Object code, Region region) {}

  private final ClassSymbol object;
  private final Solver solver;
  private final Merging merging;
  private final Heap heap;
  private final Position position;
  private final Map<Call, Solver.Result> results = new HashMap<>();
  private final Map<Group, Integer> contexts = new HashMap<>();

  Activations(ClassSymbol object, Solver solver, Merging merging, Heap heap, Position position) {
    this.merging = merging;
    this.object = object;
    this.solver = solver;
    this.heap = heap;
    this.position = position;
  }

  Values<Ref> enter(Call call, Trail trail, Callee callee) {

    if (results.containsKey(call)
        || contexts.merge(new Group(call.code(), call.region()), 1, Integer::sum)
            <= (merging.hasBegun() ? 0 : MOST_CONTEXTS)) {
      return solve(
          call, trail, Integer.MAX_VALUE, () -> callee.run(call.enclosure(), call.arguments()));
    }
    int count = call.arguments().size();
    Values<Ref> ownCode = merging.ownCodeIn(call.arguments());
    Address shared =
        new Address(
            List.of(call.code(), Ref.widen(call.enclosure().self(), 1), count, ownCode),
            null,
            object,
            call.region());
    heap.joinEnclosure(shared, Cell.CONTENT, call.enclosure());
    for (int i = 0; i < count; i++) {
      heap.join(shared, i, Ref.widen(call.arguments().get(i), 1));
    }
    return solve(
        new Call(shared, Enclosure.none(), List.of(), call.region()),
        trail,
        merging.mostRunsOf(call.code(), ownCode),
        () -> callee.run(heap.readEnclosure(shared, Cell.CONTENT), heap.readSlots(shared, count)));
  }

  Set<Member> entered() {
    Set<Member> members = new HashSet<>();
    for (Group group : contexts.keySet()) {
      if (group.code() instanceof Routine routine) {
        members.add(routine.member());
      } else if (group.code() instanceof Member constructor) {
        members.add(constructor);
      }
    }
    return members;
  }

  private Values<Ref> solve(
      Call call, Trail trail, int mostRuns, Supplier<Values<Ref>> evaluation) {
    Solver.Result result = results.computeIfAbsent(call, unused -> new Solver.Result(mostRuns));
    return solver.solve(
        result,
        () -> {
          Values<Ref> value = position.at(trail, call.region(), evaluation);
          return Ref.fitting(result.value, Ref.widen(value, merging.height(RESULT_HEIGHT)));
        });
  }
}
