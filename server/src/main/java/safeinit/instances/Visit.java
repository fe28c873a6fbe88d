package safeinit.instances;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.evaluation.Fields;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * A context that a class's construction reaches.
 *
 * @param unassigned the fields that have no value when it is first reached, in the order that they
 *     get one
 */
public record Visit(Context context, List<Member> unassigned) {

  /** All that can run while the object is unfinished, in order, and every field's initializer. */
  public static List<Visit> allOf(ClassSymbol cls, Summaries summaries) {
    Context construction = new Context.Construct(new Value.This(cls));
    List<Member> fields = List.copyOf(Fields.toAssign(cls, summaries.bodies));
    if (cls.declarations().parameters().containsAll(fields)) {
      return List.of(new Visit(construction, fields));
    }
    List<Effect> effects = summaries.of(construction).effects();
    List<Member> unassigned = new ArrayList<>();
    for (Effect effect : effects) {
      if (effect instanceof Effect.Assigned assigned) {
        unassigned.add(assigned.field());
      }
    }
    List<Visit> visits = new ArrayList<>(List.of(new Visit(construction, unassigned)));
    Set<Context> seen = new HashSet<>();
    for (Effect first : effects) {
      if (first instanceof Effect.Assigned) {
        unassigned = unassigned.subList(1, unassigned.size());
      }
      Deque<Effect> waiting = new ArrayDeque<>(List.of(first));
      while (!waiting.isEmpty() && !unassigned.isEmpty()) {
        if (waiting.remove().unconditional() instanceof Effect.Call call
            && seen.add(call.callee())) {
          visits.add(new Visit(call.callee(), unassigned));
          waiting.addAll(summaries.of(call.callee()).effects());
        }
      }
    }
    return visits;
  }

  /** The member whose code runs; for a construction, the constructor that it starts with. */
  public Member member() {
    return context.routine().member();
  }
}
