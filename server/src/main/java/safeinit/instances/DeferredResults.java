package safeinit.instances;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Routine;
import safeinit.evaluation.Dispatch;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Values;
import safeinit.symbols.Member;

/**
 * Finds the class of what a finished object's member gives, such as a given or a shared helper.
 * That takes the member's body, so it waits until the value is handed something unfinished.
 */
record DeferredResults(Summaries summaries) {

  /** The result of a call in which everything is hot. */
  Values<Value> of(Value receiver, @Nullable Member member, List<Values<Value>> arguments) {
    return summaries.discipline == Discipline.FOLLOWING
            && receiver instanceof Value.Exact maker
            && member != null
            && !MonotoneStore.isPlain(member)
        ? Values.of(new Value.DeferredResult(maker, member, givensOf(member, arguments)))
        : Value.HOT;
  }

  /**
   * A summoner gives its implicit argument back. One level of those is kept, so values stay finite.
   */
  private static List<Values<Value>> givensOf(Member member, List<Values<Value>> arguments) {
    if (arguments.isEmpty() || !member.shape().explicitSlots().isEmpty()) {
      return List.of();
    }
    return arguments.stream()
        .map(argument -> argument.all(DeferredResults::isFlat) ? argument : Value.HOT)
        .toList();
  }

  private static boolean isFlat(Value value) {
    return value instanceof Value.Exact
        || (value instanceof Value.DeferredResult result && result.givens().isEmpty());
  }

  Values<Value> resolve(Values<Value> values) {
    return resolve(values, new HashSet<>(0));
  }

  private Values<Value> resolve(Values<Value> values, Set<Value> seen) {
    return values.flatMap(
        value -> {
          if (!(value instanceof Value.DeferredResult result)) {
            return Values.of(value);
          }
          return seen.add(result) ? resolve(definitionOf(result), seen) : Value.HOT;
        });
  }

  private Values<Value> definitionOf(Value.DeferredResult result) {
    Member member = Dispatch.implementation(result.maker().cls(), result.member());
    if (member == null
        || member.kind() == Member.Kind.VAR
        || member.is(Member.Flag.PARAMETER)
        || member.is(Member.Flag.OPAQUE)) {
      return Value.HOT;
    }
    return summaries
        .of(
            new Context.Run(
                Routine.of(member), Enclosure.of(Values.of(result.maker())), result.givens()))
        .value();
  }
}
