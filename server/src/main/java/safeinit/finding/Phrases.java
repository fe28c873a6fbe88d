package safeinit.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.project.LanguageRule;
import safeinit.query.LimitExceeded;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Desugaring;
import safeinit.symbols.Member;
import safeinit.symbols.StaticMembers;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/** How messages speak of classes, members and faults, in a programmer's words. */
public final class Phrases {
  private static final int MOST_FIELDS_NAMED = 3;

  private Phrases() {}

  public static String quoted(String name) {
    return "`" + name + "`";
  }

  public static String quoted(ClassSymbol cls) {
    if (cls.isAnonymous()) {
      List<ClassSymbol> ancestors = cls.linearization();
      return ancestors.size() > 1
          ? "an anonymous " + quoted(ancestors.get(1))
          : "an anonymous class";
    }
    if (StaticMembers.areHeldBy(cls)) {
      return "the static part of " + quoted(StaticMembers.writtenIn(cls));
    }
    if (cls.holdsTopLevelDefinitions()) {
      return "the top level of " + quoted(cls.name().substring(0, cls.name().lastIndexOf('$')));
    }
    String path = cls.packageName();
    return cls.holdsPackageMembers()
        ? "package object " + quoted(path.substring(path.lastIndexOf('.') + 1))
        : quoted(cls.name());
  }

  public static String quoted(Member member) {
    if (member.name().equals(Desugaring.ENUM_VALUES)) {
      return quoted("values");
    }
    return member.name().startsWith(Desugaring.PATTERN_FIELD)
        ? "a pattern's value"
        : quoted(member.name());
  }

  /** The member, with its class unless that is the one given. */
  public static String from(ClassSymbol context, Member member) {
    ClassSymbol owner = member.owner();
    if (member.kind() == Member.Kind.CONSTRUCTOR) {
      return owner == context && !owner.isObject() ? "the constructor" : quoted(owner);
    }
    if (owner == context
        || StaticMembers.areHeldBy(owner)
        || owner.holdsPackageMembers()
        || owner.isAnonymous()) {
      return quoted(member);
    }
    return member.kind() == Member.Kind.METHOD
        ? quoted(owner.name() + "." + member.name())
        : quoted(owner);
  }

  public static String sentence(String text) {
    return Character.toUpperCase(text.charAt(0)) + text.substring(1) + ".";
  }

  /** "`a`, `b`, `c` and 2 more". */
  public static String list(List<String> names) {
    if (names.size() == 1) {
      return names.get(0);
    }
    int shown = names.size() > MOST_FIELDS_NAMED + 1 ? MOST_FIELDS_NAMED : names.size() - 1;
    String last = shown == names.size() - 1 ? names.get(shown) : (names.size() - shown) + " more";
    return String.join(", ", names.subList(0, shown)) + " and " + last;
  }

  /** What a trace says on entering a routine. */
  public static String entering(Routine routine, String name) {
    Member member = routine.member();
    return switch (routine.kind()) {
      case GUARDS -> "tries the cases of a partial function";
      case LAMBDA -> "calls a function";
      case BY_NAME -> "evaluates a by-name argument";
      case DEFAULT_ARGUMENT -> "evaluates the default for " + quoted(name);
      case LOCAL_METHOD -> "calls " + quoted(name);
      case LOCAL_LAZY -> "evaluates " + quoted(name);
      case MEMBER ->
          (member.isField() ? "initializing " : member.isLazy() ? "evaluates " : "calls ")
              + quoted(member);
    };
  }

  /**
   * The words for a read of a field that is not assigned yet.
   *
   * @param running the field whose initializer leads to the read, if it is in a field's
   * @param stage the class whose body is running
   */
  public static Fault.Wording earlyRead(
      Member field, Site read, ClassSymbol stage, @Nullable Member running) {
    String name = quoted(field);
    ClassSymbol owner = field.owner();
    String problem = stillUnset(field, read);
    if (field == running) {
      String reader = read.member() == field ? "its own initializer" : from(owner, read.member());
      return new Fault.Wording(
          name + " is still " + unsetValue(field) + " when " + reader + " reads it.",
          "It is needed to compute itself: delay that use, or pass the value in.");
    }
    if (field.is(Member.Flag.PARAMETER)) {
      return new Fault.Wording(
          problem,
          "Mix "
              + quoted(owner)
              + " in before "
              + quoted(stage)
              + ", or delay the read with a lazy val.");
    }
    if (owner != stage) {
      String order = quoted(stage) + " is initialized before the body of " + quoted(owner);
      return new Fault.Wording(
          problem, sentence(order + ": " + remedyAcrossClasses(field, running)));
    }
    String place = running == null ? "the statement that needs it" : quoted(running);
    return new Fault.Wording(
        problem,
        "Move "
            + name
            + " above "
            + place
            + (mustStayStrict(field) ? "." : ", or make it a lazy val."));
  }

  static String stillUnset(Member field, Site read) {
    String state =
        mayHoldValueOfTrait(field)
            ? " does not have its own value yet"
            : " is still " + unsetValue(field);
    return quoted(field) + state + " when " + from(field.owner(), read.member()) + " reads it.";
  }

  /** Scala 3 lets a trait's initializer assign the field of a val that overrides the trait's. */
  private static boolean mayHoldValueOfTrait(Member field) {
    return field.is(Member.Flag.OVERRIDE)
        && !field.unit().isCalculus()
        && LanguageRule.TRAIT_ASSIGNS_OVERRIDE.holdsInAll(field.unit().versions())
        && field.owner().members().named(field.name()).stream()
            .anyMatch(other -> other != field && other.isField() && other.owner().isTrait());
  }

  private static String remedyAcrossClasses(Member field, @Nullable Member running) {
    ClassSymbol owner = field.owner();
    boolean takesParameters = !owner.isObject() && !owner.isAnonymous() && !owner.isTrait();
    if (!mustStayStrict(field)) {
      return "make "
          + quoted(field)
          + " a lazy val"
          + (takesParameters ? ", a class parameter" : "")
          + " or a def";
    }
    String delay = running == null ? "do this later" : "make " + quoted(running) + " a lazy val";
    return takesParameters ? "make " + quoted(field) + " a class parameter, or " + delay : delay;
  }

  /** Neither a lazy val nor a def can take the place of a var, or override a val. */
  private static boolean mustStayStrict(Member field) {
    return field.kind() == Member.Kind.VAR
        || field.owner().members().named(field.name()).stream()
            .anyMatch(other -> other != field && other.kind() == Member.Kind.VAL);
  }

  /** {@code escapes} says what goes where. */
  public static Fault.Wording escapedRead(String escapes, Member field, boolean unfollowed) {
    return new Fault.Wording(
        sentence(escapes + ", and can read " + quoted(field) + ", which is not assigned yet"),
        escapeAdvice(quoted(field), unfollowed));
  }

  public static String escapeAdvice(String field, boolean unfollowed) {
    return (unfollowed ? "It is not known when it is used there. " : "")
        + "Do this after "
        + field
        + " is assigned, or mark it `@unchecked` if it is only used later.";
  }

  /** What the field holds until it is assigned. */
  public static String unsetValue(Member field) {
    Type type = field.type();
    if (field.unit().isCalculus() || !type.isKnown() || type.equals(Type.UNIT)) {
      return "unassigned";
    }
    if (type.equals(Type.BOOLEAN)) {
      return "false";
    }
    return Subtyping.isPrimitive(type) && !type.equals(Type.STRING) ? "0" : "null";
  }

  public static Fault.Wording stopped(String what, Throwable cause) {
    if (cause instanceof LimitExceeded) {
      return new Fault.Wording(
          "The check of " + what + " stopped because " + cause.getMessage() + ".",
          "It may have faults that are not shown.");
    }
    StackTraceElement[] frames = cause.getStackTrace();
    String where =
        frames.length == 0 || cause instanceof StackOverflowError ? "" : " at " + frames[0];
    return new Fault.Wording(
        "The check of "
            + what
            + " stopped at an internal fault ("
            + cause.getClass().getSimpleName()
            + where
            + ").",
        "It may have faults that are not shown; please report this.");
  }
}
