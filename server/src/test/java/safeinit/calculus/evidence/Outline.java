package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The declarations of a generated program. */
final class Outline {
  private static final List<Slot.Marks> PARAMETER_MARKS =
      List.of(
          new Slot.Marks("", " @cold @free"),
          new Slot.Marks("", " @cold @unclassified"),
          new Slot.Marks("", " @warm @unclassified"));
  private static final List<String> RECEIVER_MARKS =
      List.of("@cold @unclassified ", "@cold @free ", "@warm @unclassified ");

  /** All but the local ones, each after its parents and its owner. */
  final List<Shape> shapes = new ArrayList<>();

  /** Whether it keeps to the forms that every model covers. */
  final boolean plain;

  private final Dice dice;

  Outline(Dice dice) {
    this.dice = dice;
    this.plain = dice.percent(35);
    for (int count = 1 + dice.below(3); count > 0; count--) {
      add(!plain && dice.percent(25) ? Shape.Kind.TRAIT : Shape.Kind.CLASS, null);
    }
    for (int count = dice.pick(List.of(0, 0, 1, 2, 2, 3)); count > 0; count--) {
      add(Shape.Kind.OBJECT, null);
    }
    shapes.forEach(this::furnish);
  }

  private void add(Shape.Kind kind, Shape owner) {
    Shape shape = new Shape(dice.serial(), kind, owner);
    chooseParents(shape);
    shapes.add(shape);
    if (owner != null) {
      owner.inner.add(shape);
    }
    while (!plain && shape.inner.size() < 2 && dice.percent(owner == null ? 28 : 10)) {
      add(Shape.Kind.CLASS, shape);
    }
  }

  /** A class for a block. Null if the type is that of no class which may be extended there. */
  Shape local(Sort wanted) {
    Shape shape = new Shape(dice.serial(), Shape.Kind.LOCAL, null);
    if (wanted instanceof Sort.Instance instance) {
      if (instance.shape().owner != null || instance.shape().kind == Shape.Kind.LOCAL) {
        return null;
      }
      shape.parents.add(instance.shape());
    }
    furnish(shape);
    return shape;
  }

  private void chooseParents(Shape shape) {
    for (Shape other : dice.shuffled(shapes)) {
      boolean visible = other.owner == null || other.owner == shape.owner;
      if (other.kind == Shape.Kind.TRAIT
          && (!isAround(other, shape) || dice.dares())
          && dice.percent(50)) {
        shape.parents.add(other);
      } else if (other.kind == Shape.Kind.CLASS
          && shape.kind != Shape.Kind.TRAIT
          && visible
          && shape.parents.stream().allMatch(parent -> parent.kind == Shape.Kind.TRAIT)
          && !isAround(other, shape)
          && dice.percent(shape.kind == Shape.Kind.OBJECT ? 12 : 30)) {
        shape.parents.add(0, other);
      }
    }
  }

  private static boolean isAround(Shape outer, Shape shape) {
    return shape.owner != null && (shape.owner == outer || isAround(outer, shape.owner));
  }

  private void furnish(Shape shape) {
    for (int count = shape.kind == Shape.Kind.CLASS ? dice.pick(List.of(0, 0, 1, 1, 2)) : 0;
        count > 0;
        count--) {
      shape.parameters.add(parameter(shape, dice.percent(25) ? Slot.Kind.VAR : Slot.Kind.VAL));
    }
    List<Slot> members = new ArrayList<>();
    for (int count = 1 + dice.below(shape.kind == Shape.Kind.LOCAL ? 2 : 3); count > 0; count--) {
      members.add(member(shape));
    }
    Set<String> seen = new HashSet<>();
    for (Slot inherited : shape.inherited()) {
      if (seen.add(inherited.name())) {
        override(shape, inherited).ifPresent(members::add);
      }
    }
    shape.members.addAll(dice.shuffled(members));
  }

  private Optional<Slot> override(Shape shape, Slot slot) {
    boolean needed = slot.kind() == Slot.Kind.ABSTRACT && shape.kind != Shape.Kind.TRAIT;
    if (!needed && (slot.isMutable() || !dice.percent(slot.isMethod() ? 30 : 8))) {
      return Optional.empty();
    }
    // Nothing extends these, so no method can come to override the field.
    boolean last = shape.kind == Shape.Kind.OBJECT || shape.kind == Shape.Kind.LOCAL;
    if (!slot.isMethod()) {
      return Optional.of(slot.as(slot.kind(), Slot.Marks.NONE));
    }
    Slot.Kind kind = last && slot.parameters() == null ? Slot.Kind.VAL : Slot.Kind.DEF;
    return Optional.of(
        slot.as(kind, kind == Slot.Kind.VAL || dice.dares() ? Slot.Marks.NONE : slot.marks()));
  }

  private Slot parameter(Shape home, Slot.Kind kind) {
    Slot slot =
        Slot.local(
            dice, kind, dice.percent(40) ? Sort.Int.SORT : sort(dice.percent(60) ? home : null));
    return slot.sort() instanceof Sort.Instance && dice.percent(50)
        ? slot.as(kind, dice.pick(PARAMETER_MARKS))
        : slot;
  }

  private Slot member(Shape shape) {
    int rank = dice.serial();
    Sort sort = dice.percent(45) ? Sort.Int.SORT : sort(shape);
    boolean reference = sort instanceof Sort.Instance;
    if (dice.percent(35)) {
      List<Slot> parameters =
          dice.percent(20)
              ? null
              : dice.percent(50) ? List.of() : List.of(parameter(shape, Slot.Kind.VAL));
      boolean deferred = shape.kind == Shape.Kind.TRAIT && dice.percent(40);
      Slot.Marks marks =
          plain && dice.percent(40)
              ? new Slot.Marks(
                  dice.pick(RECEIVER_MARKS),
                  reference && dice.percent(40) ? " @cold @unclassified" : "")
              : Slot.Marks.NONE;
      return new Slot(
          "m" + rank, rank, deferred ? Slot.Kind.ABSTRACT : Slot.Kind.DEF, sort, parameters, marks);
    }
    Slot.Kind kind = dice.percent(35) ? Slot.Kind.VAR : Slot.Kind.VAL;
    if (dice.percent(plain ? 6 : 15)) {
      kind = plain || dice.percent(15) ? Slot.Kind.UNSET : Slot.Kind.LAZY;
    }
    Slot.Marks marks = Slot.Marks.NONE;
    if (plain && reference && dice.percent(60)) {
      marks = new Slot.Marks("@unclassified ", dice.pick(List.of(" @warm", " @cold", " | Null")));
    }
    return new Slot("f" + rank, rank, kind, sort, null, marks);
  }

  /** For a member of {@code home}, mostly a type that it can make a value of. */
  Sort sort(Shape home) {
    List<Shape> classes =
        shapes.stream()
            .filter(shape -> shape.kind != Shape.Kind.OBJECT)
            .filter(
                shape ->
                    home == null
                        || shape.rank < home.rank
                        || shape.owner == home
                        || dice.percent(shape == home ? 25 : 5))
            .toList();
    if (home != null && !home.inner.isEmpty() && dice.percent(45)) {
      classes = home.inner;
    }
    Sort base = classes.isEmpty() ? Sort.Int.SORT : dice.pick(classes).sort();
    Sort simple = dice.percent(50) ? Sort.Int.SORT : base;
    int roll = dice.below(100);
    if (roll < 20 && !plain) {
      return new Sort.Function(simple);
    }
    if (roll >= 90) {
      return new Sort.Array(simple);
    }
    return roll >= 84 && base instanceof Sort.Instance instance ? structural(instance) : base;
  }

  private static Sort structural(Sort.Instance instance) {
    return instance.shape().slots().stream()
        .filter(slot -> slot.sort().equals(Sort.Int.SORT) && List.of().equals(slot.parameters()))
        .<Sort>map(Sort.Structural::new)
        .findFirst()
        .orElse(instance);
  }
}
