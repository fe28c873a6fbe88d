package safeinit.calculus.evidence;

import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;

/**
 * Writes an expression of a given type. Each production gives null if it cannot, and then another
 * is tried. Every result is a name, a call, or in brackets, so that it can stand anywhere.
 */
final class Expressions {
  private final Dice dice;
  private final Outline outline;
  private final Generator generator;

  Expressions(Dice dice, Outline outline, Generator generator) {
    this.dice = dice;
    this.outline = outline;
    this.generator = generator;
  }

  /** For a declaration, which takes null if there is nothing else. */
  String valueFor(Slot slot, Place place, int depth) {
    String value = argumentFor(slot, place, depth);
    return value == null ? "null" : value;
  }

  private String argumentFor(Slot slot, Place place, int depth) {
    String self =
        slot.takesUnfinished() && dice.percent(70) ? self(slot.sort(), place, true) : null;
    String value = self != null ? self : of(slot.sort(), place, depth);
    return value != null && slot.marks().after().contains("Null") && dice.percent(30)
        ? "null"
        : value;
  }

  String of(Sort sort, Place place, int depth) {
    String found = null;
    if (depth < -3) {
      return sort instanceof Sort.Int ? creation(sort, place, depth) : null;
    }
    for (int attempt = 0; found == null && attempt < (depth < 0 ? 2 : 5); attempt++) {
      found = depth <= 0 ? simple(sort, place, depth - 1) : compound(sort, place, depth - 1);
    }
    if (found == null) {
      found = creation(sort, place, Math.min(depth, 0) - 1);
    }
    return found != null && dice.percent(15) ? Generator.regionPlace(found) : found;
  }

  String simple(Sort sort, Place place, int depth) {
    return switch (dice.below(5)) {
      case 0, 1 -> local(sort, place);
      case 2 -> self(sort, place, dice.dares() || dice.percent(5));
      default -> ownMember(sort, place, depth);
    };
  }

  private String compound(Sort sort, Place place, int depth) {
    return switch (dice.below(20)) {
      case 0, 1, 2 -> simple(sort, place, -1);
      case 3, 4, 5 -> ownMember(sort, place, depth);
      case 6, 7, 8, 9 -> selection(sort, place, depth);
      case 10, 11, 12, 13 -> creation(sort, place, depth);
      case 14 -> branch(sort, place, depth);
      case 15 -> generator.statements.block(sort, place, depth);
      case 16 ->
          outline.plain || dice.percent(40) ? null : generator.localInstance(sort, place, depth);
      case 17 -> dice.percent(40) ? around("region { ", of(sort, place, depth), " }") : null;
      default -> content(sort, place, depth);
    };
  }

  static String around(String before, String part, String after) {
    return part == null ? null : before + part + after;
  }

  private String local(Sort sort, Place place) {
    List<Slot> locals =
        place.locals().stream().filter(local -> local.sort().conformsTo(sort)).toList();
    return locals.isEmpty() ? null : use("", dice.pick(locals), place, -1);
  }

  String self(Sort sort, Place place, boolean unfinished) {
    for (Place.Level level : place.around()) {
      if (level.shape().sort().conformsTo(sort) && (unfinished || level.pending() == null)) {
        return level.self();
      }
    }
    return null;
  }

  private String ownMember(Sort sort, Place place, int depth) {
    if (place.around().isEmpty()) {
      return null;
    }
    Place.Level level = dice.pick(place.around());
    Slot slot = choose(level.shape(), sort, place);
    if (slot == null || level.self() == null) {
      return null;
    }
    boolean early =
        level.pending() != null
            && (level.pending().stream().anyMatch(other -> other.name().equals(slot.name()))
                || (slot.takesUnfinished() && dice.percent(60))
                || (outline.plain && slot.isMethod() && slot.marks().before().isEmpty()));
    if (early && !dice.dares()) {
      return null;
    }
    boolean unique = place.around().stream().filter(other -> other.shape().has(slot)).count() == 1;
    return use(unique && dice.percent(50) ? "" : level.self() + ".", slot, place, depth);
  }

  private Slot choose(Shape shape, Sort sort, Place place) {
    List<Slot> slots =
        shape.slots().stream()
            .filter(slot -> slot.sort().conformsTo(sort))
            .filter(
                slot ->
                    slot.kind() == Slot.Kind.VAL
                        || slot.isMutable()
                        || slot.rank() < place.rank()
                        || dice.percent(5))
            .toList();
    return slots.isEmpty() ? null : dice.pick(slots);
  }

  String use(String prefix, Slot slot, Place place, int depth) {
    String arguments = slot.parameters() == null ? "" : arguments(slot.parameters(), place, depth);
    String cast = slot.marks().after().contains("Null") && dice.percent(70) ? ".nn" : "";
    return around(prefix + slot.name(), arguments, cast);
  }

  private String selection(Sort sort, Place place, int depth) {
    List<Shape> objects =
        outline.shapes.stream().filter(shape -> shape.kind == Shape.Kind.OBJECT).toList();
    boolean amongObjects = objects.stream().skip(1).anyMatch(place::isIn) && dice.percent(60);
    Shape shape = dice.pick(amongObjects ? objects : outline.shapes);
    Slot slot = choose(shape, sort, place);
    String receiver = slot == null ? null : receiver(shape, slot, place, depth);
    return receiver == null ? null : use(receiver + ".", slot, place, depth);
  }

  /** An object mostly uses those before it, and leaves their variables alone. */
  String receiver(Shape shape, Slot slot, Place place, int depth) {
    if (shape.kind != Shape.Kind.OBJECT) {
      return of(shape.sort(), place, depth);
    }
    List<Place.Level> around = place.around();
    boolean safe =
        around.isEmpty()
            || (shape.rank < around.get(around.size() - 1).shape().rank
                && (!slot.isMutable() || dice.percent(60)));
    return safe || dice.dares() ? shape.name : null;
  }

  /** What a function gives or an array holds. */
  private String content(Sort sort, Place place, int depth) {
    if (sort instanceof Sort.Int && dice.percent(20)) {
      Sort other = outline.sort(null);
      if (other instanceof Sort.Structural structural) {
        Slot local = Slot.local(dice, Slot.Kind.VAL, other);
        String call = "; " + local.name() + "." + structural.method().name() + "() })";
        return around("({ " + local.header(false) + " = ", of(other, place, depth), call);
      }
    }
    boolean function = !outline.plain && dice.percent(70);
    Sort holder = function ? new Sort.Function(sort) : new Sort.Array(sort);
    String found = dice.percent(50) ? simple(holder, place, -1) : selection(holder, place, depth);
    found = found != null ? found : ownMember(holder, place, depth);
    return around("", found, dice.percent(50) ? "(0)" : ".apply(0)");
  }

  private String branch(Sort sort, Place place, int depth) {
    String then = of(sort, place, depth);
    String otherwise = then == null ? null : of(sort, place, depth);
    return around(
        "((if (" + condition(place, depth) + ") " + then + " else ",
        otherwise,
        "): " + sort.text() + ")");
  }

  String condition(Place place, int depth) {
    Sort sort = dice.pick(outline.shapes).sort();
    String reference = dice.percent(35) ? simple(sort, place, -1) : null;
    if (reference != null) {
      String other = Objects.requireNonNullElse(self(sort, place, true), "null");
      return reference + dice.pick(List.of(" != null", " eq null", " == " + other));
    }
    String comparison =
        of(Sort.Int.SORT, place, depth) + dice.pick(List.of(" < ", " >= ", " == ")) + dice.below(9);
    return dice.percent(15)
        ? "(" + comparison + dice.pick(List.of(") && (", ") || !(")) + condition(place, 0) + ")"
        : comparison;
  }

  String creation(Sort sort, Place place, int depth) {
    if (sort instanceof Sort.Int) {
      return depth < 0 || dice.percent(30)
          ? String.valueOf(dice.below(10))
          : "("
              + of(sort, place, depth)
              + dice.pick(List.of(" + ", " - ", " * "))
              + of(sort, place, depth)
              + ")";
    }
    if (sort instanceof Sort.Array array) {
      return around(sort.text() + "(", of(array.element(), place, depth), ")");
    }
    if (sort instanceof Sort.Function function) {
      Slot parameter = Slot.local(dice, Slot.Kind.VAL, Sort.Int.SORT);
      String body = of(function.result(), place.with(List.of(parameter)).later(dice), depth);
      return around("((" + parameter.typed() + ") => ", body, ")");
    }
    for (Shape shape : dice.shuffled(outline.shapes)) {
      if (shape.kind == Shape.Kind.CLASS
          && shape.sort().conformsTo(sort)
          && mayCreate(shape, place)) {
        return instance(shape, place, depth);
      }
    }
    return null;
  }

  /** Mostly not if that would go on for ever. */
  private boolean mayCreate(Shape shape, Place place) {
    return place.around().stream()
            .map(Place.Level::shape)
            .allMatch(home -> shape.rank < home.rank || shape.owner == home)
        || dice.percent(1);
  }

  String instance(Shape shape, Place place, int depth) {
    String arguments = arguments(shape.parameters, place, depth);
    Shape owner = shape.owner;
    if (owner == null || owner.kind == Shape.Kind.OBJECT) {
      return around("(new " + shape.typeName(), arguments, ")");
    }
    if (place.isIn(owner) && dice.percent(85)) {
      return around("(new " + owner.name + ".this." + shape.name, arguments, ")");
    }
    Slot outer = Slot.local(dice, Slot.Kind.VAL, owner.sort());
    String creation =
        "; (new " + outer.name() + "." + shape.name + arguments + "): " + shape.typeName() + " })";
    return arguments == null
        ? null
        : around("({ " + outer.header(false) + " = ", of(outer.sort(), place, depth), creation);
  }

  private String arguments(List<Slot> parameters, Place place, int depth) {
    StringJoiner list = new StringJoiner(", ", "(", ")");
    for (Slot parameter : parameters) {
      String argument = argumentFor(parameter, place, depth);
      if (argument == null && !dice.percent(15)) {
        return null;
      }
      boolean widened = argument != null && dice.percent(3);
      list.add(
          argument == null
              ? parameter.sort() instanceof Sort.Int ? "1" : "null"
              : widened ? "(" + argument + ": @widen(2))" : argument);
    }
    return list.toString();
  }
}
