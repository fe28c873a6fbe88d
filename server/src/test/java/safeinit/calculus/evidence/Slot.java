package safeinit.calculus.evidence;

import java.util.List;
import java.util.stream.Collectors;

/**
 * A member, a parameter or a local of a generated program.
 *
 * @param rank what calls only lower ranks cannot recurse
 * @param parameters null if it has no list
 * @param marks its annotations
 */
record Slot(String name, int rank, Kind kind, Sort sort, List<Slot> parameters, Marks marks) {
  enum Kind {
    VAL("val"),
    VAR("var"),
    UNSET("var"),
    LAZY("lazy val"),
    DEF("def"),
    ABSTRACT("def");

    final String keyword;

    Kind(String keyword) {
      this.keyword = keyword;
    }
  }

  /** What goes before the definition, and what goes after its type. */
  record Marks(String before, String after) {
    static final Marks NONE = new Marks("", "");
  }

  static Slot local(Dice dice, Kind kind, Sort sort) {
    int serial = dice.serial();
    return new Slot("x" + serial, serial, kind, sort, null, Marks.NONE);
  }

  Slot as(Kind other, Marks otherMarks) {
    return new Slot(name, rank, other, sort, parameters, otherMarks);
  }

  boolean isMutable() {
    return kind == Kind.VAR || kind == Kind.UNSET;
  }

  boolean isMethod() {
    return kind == Kind.DEF || kind == Kind.ABSTRACT;
  }

  /** Whether its type asks for an unfinished object. */
  boolean takesUnfinished() {
    return marks.after().contains("@");
  }

  String typed() {
    String list =
        parameters == null
            ? ""
            : parameters.stream().map(Slot::typed).collect(Collectors.joining(", ", "(", ")"));
    return name + list + ": " + sort.text() + marks.after();
  }

  String header(boolean overrides) {
    return marks.before() + (overrides ? "override " : "") + kind.keyword + " " + typed();
  }
}
