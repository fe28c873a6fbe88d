package safeinit.globals;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.evaluation.EnumerationUse;
import safeinit.finding.Fault;
import safeinit.finding.Phrases;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The words for the faults of global objects. */
final class ObjectPhrases {
  static final Fault.Wording REGION_CYCLE =
      new Fault.Wording(
          "This region encloses a recursive call, so it would nest without end.",
          "Put the region around the outermost call, or around the `new` itself.");

  private ObjectPhrases() {}

  static Fault.Wording earlyUse(ClassSymbol object) {
    return new Fault.Wording(
        Phrases.sentence(
            Phrases.quoted(object)
                + " is still null when it is used, since its superclass's constructor has not ended"),
        "Move what is needed out of the object, or delay the use with a def or a lazy val.");
  }

  static Fault.Wording lazyCycle(ClassSymbol object, Member lazy) {
    return new Fault.Wording(
        Phrases.sentence(
            Phrases.quoted(lazy)
                + " of "
                + Phrases.quoted(lazy.owner())
                + " starts "
                + Phrases.quoted(object)
                + ", whose initializer needs "
                + Phrases.quoted(lazy)
                + " again"),
        "If the lazy val is used first, it "
            + (LanguageRule.LAZY_VAL_REENTERS.holdsInAll(lazy.unit().versions())
                ? "is evaluated twice, once with " + Phrases.quoted(object) + " unfinished"
                : "waits for itself")
            + ": make the use in "
            + Phrases.quoted(object)
            + " lazy too.");
  }

  static Fault.Wording deadlock(ClassSymbol object) {
    return new Fault.Wording(
        "The initializer of "
            + Phrases.quoted(object)
            + " waits for a thread that cannot run until that initializer has ended.",
        "Wait in a method or a lazy val instead, or move the thread's code out of the object.");
  }

  static Fault.Wording argumentsTooEarly(ClassSymbol app, ClassSymbol stage) {
    return new Fault.Wording(
        "`args` is still null when the body of "
            + Phrases.quoted(stage)
            + " reads it, since that runs before `main`.",
        stage.isTrait()
            ? "Read it in a def or a lazy val that is used later, or in a `main` method."
            : "Give "
                + Phrases.quoted(app)
                + " a `main` method in place of `App`, and move its statements there.");
  }

  static Fault.Wording appNotRun(ClassSymbol app, Member field, Site read, ClassSymbol program) {
    return new Fault.Wording(
        Phrases.quoted(field)
            + " is still "
            + Phrases.unsetValue(field)
            + " when "
            + Phrases.from(app, read.member())
            + " reads it in a run of "
            + Phrases.quoted(program)
            + ", since the body of an `App` runs only from its own `main`.",
        "Move " + Phrases.quoted(field) + " to an object that does not extend `App`.");
  }

  static Fault.Wording staticField(ClassSymbol object, Member field, Site read) {
    String problem =
        Phrases.quoted(field)
            + " is still "
            + Phrases.unsetValue(field)
            + " when "
            + Phrases.from(object, read.member())
            + " reads it, if ";
    return field.owner() == object
        ? new Fault.Wording(
            problem
                + Phrases.quoted(object)
                + " is used first: its body then starts the `@static` initializers.",
            "Make " + Phrases.quoted(field) + " `@static` too, above the field that needs it.")
        : new Fault.Wording(
            problem
                + "a `@static` member is used first: a static initializer then starts "
                + Phrases.quoted(object)
                + ".",
            "Move this code into a last `@static` val, or drop `@static`.");
  }

  static Fault.Wording enumeration(
      ClassSymbol object, Member field, EnumerationUse use, @Nullable Member running) {
    String name = Phrases.quoted(field);
    String user = running == null ? "this statement" : Phrases.quoted(running);
    return switch (use) {
      case ALL_VALUES ->
          new Fault.Wording(
              name
                  + " is not among the values of "
                  + Phrases.quoted(object)
                  + " yet, so "
                  + user
                  + " leaves it out.",
              "Move " + user + " below the last value.");
      case ONE_VALUE ->
          new Fault.Wording(
              name
                  + " is not among the values of "
                  + Phrases.quoted(object)
                  + " yet, so looking it up throws.",
              "Move " + user + " below " + name + ".");
      case NAME ->
          new Fault.Wording(
              name
                  + " is still null when "
                  + Phrases.quoted(object)
                  + " searches its fields for the name of a value, which throws.",
              "Give each value its name, as in `Value(\"name\")`, or do this later, in a def.");
    };
  }

  static String state(Address address, @Nullable Member field) {
    if (field != null) {
      return "the var " + Phrases.quoted(field);
    }
    if (address.what() instanceof Variable variable) {
      return "the captured var " + Phrases.quoted(variable.name());
    }
    return address.what().equals(Library.ARRAY)
        ? "an array"
        : "a mutable " + Phrases.quoted(address.what().toString().replace("mutable.", ""));
  }

  static Fault.Wording foreignState(
      ClassSymbol object, ClassSymbol owner, String state, boolean writes) {
    return new Fault.Wording(
        "The initializer of "
            + Phrases.quoted(object)
            + (writes ? " writes " : " reads ")
            + state
            + " that belongs to "
            + Phrases.quoted(owner)
            + ", so the outcome depends on when it is first used.",
        writes
            ? "Do this in a method that is called on purpose."
            : "Read it in a def, or keep the state in the object that needs it.");
  }

  static Fault.Wording cycle(
      List<ClassSymbol> shortest, int members, Cycle.@Nullable NullSeen seen) {
    List<String> names = shortest.stream().map(Phrases::quoted).toList();
    String more = members > shortest.size() ? ", in a tangle of " + members + " objects" : "";
    return new Fault.Wording(
        Phrases.sentence(Phrases.list(names) + " need each other to initialize" + more)
            + " "
            + consequence(seen),
        "Make one of the uses lazy, or move what they share to an object of its own.");
  }

  private static String consequence(Cycle.@Nullable NullSeen seen) {
    if (seen == null) {
      return "No null is seen, but two threads that start them at once can deadlock.";
    }
    Member field = seen.field();
    String what =
        field == null
            ? "it is still null when " + Phrases.quoted(seen.reader()) + " uses it"
            : Phrases.quoted(field)
                + " is still "
                + Phrases.unsetValue(field)
                + " when "
                + Phrases.quoted(seen.reader())
                + " reads it";
    return "If " + Phrases.quoted(seen.first()) + " starts first, " + what + ".";
  }
}
