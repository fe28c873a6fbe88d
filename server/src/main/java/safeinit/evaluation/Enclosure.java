package safeinit.evaluation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import safeinit.core.Variable;

/** What code sees around it: its {@code this}, and the locals that are worth tracking. */
@SuppressWarnings("ReferenceEquality") // As in Values.
public record Enclosure<A>(Values<A> self, Map<Variable, Values<A>> locals) {
  public static <A> Enclosure<A> of(Values<A> self) {
    return new Enclosure<>(self, Map.of());
  }

  public static <A> Enclosure<A> none() {
    return of(Values.none());
  }

  /** This very object if the other adds nothing. */
  public Enclosure<A> join(Enclosure<A> other) {
    Map<Variable, Values<A>> joined = locals;
    for (Map.Entry<Variable, Values<A>> local : other.locals.entrySet()) {
      Values<A> known = locals.get(local.getKey());
      Values<A> grown = known == null ? local.getValue() : known.join(local.getValue());
      if (grown != known) {
        joined = joined == locals ? new LinkedHashMap<>(locals) : joined;
        joined.put(local.getKey(), grown);
      }
    }
    Values<A> both = self.join(other.self);
    return both == self && joined == locals ? this : new Enclosure<>(both, joined);
  }

  /** This very object if the function changes nothing. */
  public Enclosure<A> map(UnaryOperator<Values<A>> function) {
    Map<Variable, Values<A>> mapped = locals;
    for (Map.Entry<Variable, Values<A>> local : locals.entrySet()) {
      Values<A> value = function.apply(local.getValue());
      if (value != local.getValue()) {
        mapped = mapped == locals ? new LinkedHashMap<>(locals) : mapped;
        mapped.put(local.getKey(), value);
      }
    }
    Values<A> newSelf = function.apply(self);
    return newSelf == self && mapped == locals ? this : new Enclosure<>(newSelf, mapped);
  }

  /** Its {@code this}, then the locals. */
  public List<Values<A>> parts() {
    List<Values<A>> parts = new ArrayList<>(locals.values());
    parts.add(0, self);
    return parts;
  }

  /** The greatest {@linkplain Values#height height} of its parts. */
  public int height() {
    int highest = self.height();
    if (!locals.isEmpty()) {
      for (Values<A> local : locals.values()) {
        highest = Math.max(highest, local.height());
      }
    }
    return highest;
  }
}
