package safeinit.calculus.evidence;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Writes the well-typed program of a seed. It is Scala too, given the annotations and `region`. */
final class Generator {
  private static final String OPEN = "«";
  private static final String CLOSE = "»";

  /**
   * @param regioned the same, with more of its expressions in regions
   * @param silent whether only {@code main} prints
   */
  record Program(long seed, String text, String regioned, boolean silent) {}

  final Statements statements;
  private final Dice dice;
  private final Outline outline;
  private final Expressions expressions;
  private final boolean silent;

  private Generator(long seed) {
    dice = new Dice(seed);
    outline = new Outline(dice);
    expressions = new Expressions(dice, outline, this);
    statements = new Statements(dice, outline, expressions);
    silent = dice.percent(75);
  }

  static Program generate(long seed) {
    Generator generator = new Generator(seed);
    String text = generator.program();
    return new Program(
        seed,
        text.replace(OPEN, "").replace(CLOSE, ""),
        text.replace(OPEN, "region { ").replace(CLOSE, " }"),
        generator.silent);
  }

  /** Marks an expression that only one of the two texts wraps. */
  static String regionPlace(String expression) {
    return OPEN + expression + CLOSE;
  }

  private String program() {
    StringBuilder text = new StringBuilder();
    for (Shape shape : outline.shapes) {
      if (shape.owner == null) {
        text.append(definition(shape, Place.TOP, "\n")).append('\n');
      }
    }
    List<String> main = new ArrayList<>();
    for (Shape shape : dice.shuffled(outline.shapes)) {
      if (dice.percent(35)) {
        main.add(statements.statement(Place.TOP, 0));
      }
      exercise(shape, main);
    }
    return text + "object Main {\n  def main(): Unit = " + braced(main, "\n  ") + "\n}\n";
  }

  /** Makes an instance, and uses each of its members. */
  private void exercise(Shape shape, List<String> lines) {
    String name = shape.name;
    if (shape.kind != Shape.Kind.OBJECT) {
      String instance =
          shape.kind == Shape.Kind.CLASS ? expressions.instance(shape, Place.TOP, 0) : null;
      if (instance == null) {
        return;
      }
      Slot local = Slot.local(dice, Slot.Kind.VAL, shape.sort());
      lines.add(local.header(false) + " = " + instance);
      name = local.name();
    }
    for (Slot slot : dice.shuffled(shape.slots()).stream().limit(3).toList()) {
      String use = expressions.use(name + ".", slot, Place.TOP, -1);
      if (slot.isMutable() && slot.sort() instanceof Sort.Int && dice.percent(60)) {
        lines.add(use + " += 10");
      }
      if (use != null) {
        lines.add("println(" + use + (slot.sort() instanceof Sort.Int ? "" : " eq null") + ")");
      }
    }
  }

  private String definition(Shape shape, Place place, String newLine) {
    String keyword =
        shape.kind == Shape.Kind.LOCAL ? "class" : shape.kind.name().toLowerCase(Locale.ROOT);
    String parameters =
        shape.parameters.isEmpty()
            ? ""
            : shape.parameters.stream()
                .map(slot -> slot.header(false))
                .collect(Collectors.joining(", ", "(", ")"));
    String parents = shape.parents.isEmpty() ? "" : " extends " + parents(shape, place);
    return keyword
        + " "
        + shape.name
        + parameters
        + parents
        + " "
        + body(shape, place, false, newLine);
  }

  private String parents(Shape shape, Place outer) {
    Place place =
        outer.with(
            shape.parameters.stream().map(slot -> slot.as(Slot.Kind.VAL, slot.marks())).toList());
    StringJoiner parents = new StringJoiner(" with ");
    for (Shape parent : shape.parents) {
      StringJoiner arguments = new StringJoiner(", ", "(", ")").setEmptyValue("");
      for (Slot parameter : parent.parameters) {
        arguments.add(expressions.valueFor(parameter, place, 0));
      }
      parents.add(
          (parent.owner == null ? "" : parent.owner.name + ".this.") + parent.name + arguments);
    }
    return parents.toString();
  }

  private String body(Shape shape, Place outer, boolean anonymous, String newLine) {
    List<String> lines = new ArrayList<>();
    int depth = shape.kind == Shape.Kind.LOCAL ? 1 : 2;
    for (int i = 0; i < shape.members.size(); i++) {
      Slot slot = shape.members.get(i);
      List<Slot> pending = shape.members.subList(i, shape.members.size());
      Place building = outer.inside(shape, anonymous, pending, Integer.MAX_VALUE);
      if (dice.percent(15)) {
        lines.add(statements.statement(building, 1));
      }
      if (!silent && dice.percent(40)) {
        lines.add(
            "println(\""
                + slot.name()
                + " \" + "
                + expressions.of(Sort.Int.SORT, building, 0)
                + ")");
      }
      boolean later = slot.isMethod() || slot.kind() == Slot.Kind.LAZY;
      List<Slot> unready =
          slot.marks().before().contains("@cold")
              ? shape.slots()
              : dice.percent(65) ? pending : null;
      Place place = later ? outer.inside(shape, anonymous, unready, slot.rank()) : building;
      lines.add(
          member(shape, slot, place.with(slot.parameters()), dice.pick(List.of(0, 1, 1, depth))));
    }
    if (dice.percent(5)) {
      Place place = outer.inside(shape, anonymous, null, 0);
      lines.add(
          "override def toString: String = \"#\" + " + expressions.of(Sort.Int.SORT, place, 1));
      lines.add(dice.below(lines.size()), "(\"\" + this).length");
    }
    if (dice.percent(4) && shape.parents.isEmpty()) {
      String compared = expressions.of(Sort.Int.SORT, outer.inside(shape, anonymous, null, 0), 0);
      lines.add(
          "override def equals(that: Any | Null): Boolean = (\"\" + that).length < 0 * "
              + compared);
    }
    Place inside = outer.inside(shape, anonymous, null, Integer.MAX_VALUE);
    shape.inner.forEach(inner -> lines.add(definition(inner, inside, newLine + "  ")));
    return braced(lines, newLine);
  }

  private String member(Shape shape, Slot slot, Place place, int depth) {
    List<Slot> overridden =
        shape.inherited().stream().filter(other -> other.name().equals(slot.name())).toList();
    String header = slot.header(!overridden.isEmpty());
    if (slot.kind() == Slot.Kind.ABSTRACT) {
      return header;
    }
    String value = expressions.valueFor(slot, place, depth);
    if (slot.kind() == Slot.Kind.UNSET) {
      return header + " = _" + (dice.percent(80) ? "; " + slot.name() + " = " + value : "");
    }
    boolean hasSuper =
        slot.isMethod()
            && !overridden.isEmpty()
            && overridden.stream().allMatch(other -> other.kind() == Slot.Kind.DEF);
    String inherited =
        hasSuper && dice.percent(30) ? expressions.use("super.", slot, place, 0) : null;
    return header + " = " + (inherited != null ? inherited : value);
  }

  /** An instance of a local or anonymous class, or a number that it holds. */
  String localInstance(Sort sort, Place place, int depth) {
    Shape shape =
        sort instanceof Sort.Int || sort instanceof Sort.Instance ? outline.local(sort) : null;
    if (shape == null || place.around().size() > 2) {
      return null;
    }
    if (sort instanceof Sort.Instance && dice.percent(60)) {
      return "((new "
          + parents(shape, place)
          + " "
          + body(shape, place, true, " ")
          + "): "
          + sort.text()
          + ")";
    }
    String instance = "(new " + shape.name + ")";
    String result =
        sort instanceof Sort.Instance
            ? instance
            : shape.members.stream()
                .filter(slot -> slot.sort().equals(sort))
                .findFirst()
                .map(slot -> expressions.use(instance + ".", slot, place, depth))
                .orElse(null);
    return Expressions.around(
        "({ " + definition(shape, place, " ") + "; ", result, ": " + sort.text() + " })");
  }

  private static String braced(List<String> lines, String newLine) {
    String gap = newLine.equals(" ") ? " " : newLine + "  ";
    return lines.stream()
        .map(line -> gap + line)
        .collect(Collectors.joining(";", "{", newLine + "}"));
  }
}
