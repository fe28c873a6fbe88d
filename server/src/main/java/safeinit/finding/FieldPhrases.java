package safeinit.finding;

import safeinit.core.Site;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The words for a field that gets its value too late, or loses it. */
public final class FieldPhrases {
  private FieldPhrases() {}

  /**
   * For an assignment that the field's initializer undoes.
   *
   * @param stage the class whose body is running
   */
  public static Fault.Wording overwritten(Member field, Site write, ClassSymbol stage) {
    String name = Phrases.quoted(field);
    String problem =
        Phrases.sentence(
            "the value that "
                + Phrases.from(field.owner(), write.member())
                + " assigns to "
                + name
                + " is lost, because the initializer of "
                + name
                + " runs afterwards");
    String advice =
        field.owner() == stage
            ? "move " + name + " above the statement that assigns it"
            : Phrases.quoted(stage)
                + " is initialized before the body of "
                + Phrases.quoted(field.owner())
                + ": leave "
                + name
                + " without an initial value, or assign it after construction";
    return new Fault.Wording(problem, Phrases.sentence(advice));
  }

  /** For a read of a field that a framework assigns once the object is constructed. */
  public static Fault.Wording notInjectedYet(Member field, Site read) {
    return new Fault.Wording(
        Phrases.stillUnset(field, read),
        "It is injected only after construction: make it a class parameter, or delay the read with"
            + " a lazy val.");
  }
}
