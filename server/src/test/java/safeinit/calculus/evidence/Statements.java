package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.List;

/** Writes blocks, and statements that mutate, loop and define locals. */
record Statements(Dice dice, Outline outline, Expressions expressions) {
  String block(Sort sort, Place outer, int depth) {
    List<String> lines = new ArrayList<>();
    Place place = outer;
    for (int count = 1 + dice.below(2); count > 0; count--) {
      Slot local = local(sort);
      String value = dice.percent(60) ? expressions.of(local.sort(), place, depth) : null;
      if (value == null) {
        lines.add(statement(place, depth));
      } else {
        boolean inferred =
            !local.isMutable() && local.marks().after().isEmpty() && dice.percent(40);
        lines.add(
            (inferred ? local.kind().keyword + " " + local.name() : local.header(false))
                + " = "
                + value);
        place = place.with(List.of(local));
      }
    }
    String result = expressions.of(sort, place, depth);
    return Expressions.around(
        "(({ " + String.join("; ", lines) + "; ", result, " }): " + sort.text() + ")");
  }

  private Slot local(Sort wanted) {
    Slot.Kind kind = dice.percent(40) ? Slot.Kind.VAR : Slot.Kind.VAL;
    if (!outline.plain && dice.percent(25)) {
      kind = dice.percent(50) ? Slot.Kind.LAZY : Slot.Kind.DEF;
    }
    Slot local = Slot.local(dice, kind, dice.percent(60) ? wanted : outline.sort(null));
    return outline.plain && local.sort() instanceof Sort.Instance && dice.percent(40)
        ? local.as(kind, new Slot.Marks("", dice.percent(50) ? " @cold @unclassified" : " | Null"))
        : local;
  }

  String statement(Place place, int depth) {
    for (int attempt = 0; attempt < 6; attempt++) {
      String found =
          switch (dice.below(10)) {
            case 0, 1, 2, 3 -> fieldAssignment(place, depth);
            case 4, 5 -> localAssignment(place, depth);
            case 6 -> update(place, depth);
            case 7 -> depth > 0 ? loop(place, depth - 1) : null;
            case 8 -> depth > 0 ? guarded(place, depth - 1) : null;
            default -> null;
          };
      if (found != null) {
        return found;
      }
    }
    return expressions.of(Sort.Int.SORT, place, depth);
  }

  private String fieldAssignment(Place place, int depth) {
    Place.Level level =
        place.around().isEmpty() || dice.percent(40) ? null : dice.pick(place.around());
    Shape shape = level == null ? dice.pick(outline.shapes) : level.shape();
    List<Slot> variables = shape.slots().stream().filter(Slot::isMutable).toList();
    if (variables.isEmpty()) {
      return null;
    }
    Slot field = dice.pick(variables);
    String owner = level == null ? expressions.receiver(shape, field, place, 0) : level.self();
    return owner == null ? null : store(owner + "." + field.name(), field.sort(), place, depth);
  }

  private String localAssignment(Place place, int depth) {
    List<Slot> variables = place.locals().stream().filter(Slot::isMutable).toList();
    Slot local = variables.isEmpty() ? null : dice.pick(variables);
    return local == null ? null : store(local.name(), local.sort(), place, depth);
  }

  private String update(Place place, int depth) {
    Sort element = dice.percent(40) ? Sort.Int.SORT : outline.sort(null);
    String array = expressions.simple(new Sort.Array(element), place, -1);
    return array == null ? null : store(array + "(0)", element, place, depth);
  }

  /** What is stored is often used at once, through the place that now holds it. */
  private String store(String target, Sort sort, Place place, int depth) {
    String self = dice.percent(25) ? expressions.self(sort, place, true) : null;
    String value = self != null ? self : expressions.of(sort, place, depth);
    String use = null;
    if (sort instanceof Sort.Instance instance && dice.percent(60)) {
      use = expressions.use(target + ".", dice.pick(instance.shape().slots()), place, 0);
    } else if (sort instanceof Sort.Function && dice.percent(60)) {
      use = target + ".apply(1)";
    }
    // A target that defines names can be written only once.
    return Expressions.around(
        target + " = ", value, use == null || target.contains("{") ? "" : "; " + use);
  }

  private String loop(Place place, int depth) {
    String counter = Slot.local(dice, Slot.Kind.VAR, Sort.Int.SORT).name();
    return "({ var %1$s = 0; while (%1$s < 2) { %2$s; %1$s += 1 } })"
        .formatted(counter, statement(place, depth));
  }

  private String guarded(Place place, int depth) {
    return "if (" + expressions.condition(place, depth) + ") { " + statement(place, depth) + " }";
  }
}
