package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where generated code stands.
 *
 * @param around the classes that it is written in, the innermost first
 * @param rank that of the member; it mostly uses what has a lower one
 */
record Place(List<Level> around, List<Slot> locals, int rank) {
  static final Place TOP = new Place(List.of(), List.of(), Integer.MAX_VALUE);

  /**
   * @param self how to say its {@code this}; null from inside a class within an anonymous one
   * @param pending its members that are not assigned yet; null if the object is taken for finished
   */
  record Level(Shape shape, String self, List<Slot> pending) {}

  Place inside(Shape shape, boolean anonymous, List<Slot> pending, int memberRank) {
    List<Level> levels = new ArrayList<>();
    levels.add(new Level(shape, anonymous ? "this" : shape.name + ".this", pending));
    around.stream()
        .map(
            level ->
                "this".equals(level.self())
                    ? new Level(level.shape(), null, level.pending())
                    : level)
        .forEach(levels::add);
    return new Place(levels, locals, memberRank);
  }

  Place with(List<Slot> more) {
    return more == null
        ? this
        : new Place(around, Stream.concat(locals.stream(), more.stream()).toList(), rank);
  }

  /** In a function's body, which often runs only when all fields are assigned. */
  Place later(Dice dice) {
    return dice.percent(60)
        ? this
        : new Place(
            around.stream()
                .map(
                    level ->
                        new Level(
                            level.shape(),
                            level.self(),
                            level.pending() == null ? null : List.of()))
                .toList(),
            locals,
            rank);
  }

  boolean isIn(Shape shape) {
    return around.stream().anyMatch(level -> level.shape() == shape);
  }
}
