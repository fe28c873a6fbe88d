package safeinit.ide.hover;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import safeinit.core.Expr;
import safeinit.evaluation.Observer;
import safeinit.evaluation.Values;
import safeinit.symbols.Member;

/** Keeps the values that one member's expressions have while an entry point is evaluated. */
final class Recording<A> implements Observer<A> {

  /** All that an expression gives, and the fields that are missing when it first runs. */
  record Sighting<A>(Values<A> value, List<Member> unassigned) {}

  // Equal expressions, such as two literals, are different places.
  private final Set<Expr> wanted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final IdentityHashMap<Expr, Sighting<A>> sightings = new IdentityHashMap<>();
  private List<Member> unassigned = List.of();

  Recording(List<Expr> expressions) {
    wanted.addAll(expressions);
  }

  /** The next evaluation starts with these fields missing. */
  void begin(List<Member> missing) {
    unassigned = missing;
  }

  @Override
  public void saw(Expr expr, Values<A> value) {
    if (wanted.contains(expr)) {
      sightings.merge(
          expr,
          new Sighting<>(value, unassigned),
          (first, again) -> new Sighting<>(first.value().join(value), first.unassigned()));
    }
  }

  @Override
  public void assigned(Member field) {
    unassigned = unassigned.stream().filter(other -> other != field).toList();
  }

  Optional<Sighting<A>> of(Expr expr) {
    return Optional.ofNullable(sightings.get(expr));
  }
}
