package safeinit.evaluation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/**
 * Tells which fields of a {@code scala.Enumeration} its own methods depend on.
 *
 * <p>A value joins the enumeration when its field's initializer runs, so {@code values} sees only
 * those above it. A value without a name learns it by reflection: the first {@code toString} calls
 * the accessor of every public field that holds a value, and throws if one gives null.
 */
public record Enumerations(Bodies bodies) {
  /** How many helper methods or aliases are followed from a field to the making of its value. */
  private static final int MOST_STEPS = 4;

  /** What an expression gives. */
  private enum Result {
    NEW_UNNAMED_VALUE,
    /** A new value that has a name, or may have one. */
    NEW_VALUE,
    EXISTING_VALUE,
    OTHER;

    boolean isNew() {
      return this == NEW_UNNAMED_VALUE || this == NEW_VALUE;
    }
  }

  static boolean isEnumeration(ClassSymbol cls) {
    return cls.hierarchy().externalAncestors().contains("Enumeration");
  }

  /** Whether running this field's initializer, method or constructor adds a value. */
  public boolean makesValue(Member member) {
    return member.kind() == Member.Kind.CONSTRUCTOR
        ? valueClassAmong(member.owner()) != null
        : isEnumeration(member.owner()) && resultOf(member, MOST_STEPS).isNew();
  }

  /** The fields that add the values, in the order that they do. */
  List<Member> valueFields(ClassSymbol enumeration) {
    return Fields.toAssign(enumeration, bodies).stream().filter(this::makesValue).toList();
  }

  /** The fields that are searched for the name of a value that has none. */
  List<Member> searchedForNames(ClassSymbol enumeration) {
    return enumeration.declarations().members().stream()
        .filter(member -> Fields.needsAssignment(member, bodies) && isSearchedForNames(member))
        .toList();
  }

  /** Scala 2 searches these too, since it keeps each in a field of its own name. */
  List<Member> lazyValsSearchedForNames(ClassSymbol enumeration) {
    return LanguageRule.ENUMERATION_FORCES_LAZY_VALS.holdsInAny(enumeration.unit().versions())
        ? enumeration.declarations().members().stream()
            .filter(member -> member.kind() == Member.Kind.LAZY && isSearchedForNames(member))
            .toList()
        : List.of();
  }

  private boolean isSearchedForNames(Member member) {
    return !member.is(Member.Flag.PRIVATE)
        && (member.is(Member.Flag.INFERRED)
            ? resultOf(member, MOST_STEPS) != Result.OTHER
            : isValueType(member.type()));
  }

  boolean hasUnnamedValue(ClassSymbol enumeration) {
    return valueFields(enumeration).stream()
        .anyMatch(field -> resultOf(field, MOST_STEPS) == Result.NEW_UNNAMED_VALUE);
  }

  /** The field whose value {@code withName} or {@code apply} finds by this name or id. */
  Optional<Member> fieldFor(ClassSymbol enumeration, Expr.Literal key) {
    List<Member> fields = valueFields(enumeration);
    boolean byName = key.kind() == Term.Literal.Kind.STRING;
    boolean countsFromZero = !byName && !passesArguments(enumeration);
    for (int i = 0; i < fields.size(); i++) {
      Member field = fields.get(i);
      List<Expr> given =
          lastOf(bodies.of(field).main().body()) instanceof Expr.Call call
                  && call.selector().name().equals("Value")
              ? call.arguments()
              : List.of(Expr.UNKNOWN);
      countsFromZero &= given.stream().allMatch(Enumerations::isString);
      if (given.contains(key)
          || (countsFromZero && key.text().equals(String.valueOf(i)))
          || (byName
              && key.text().equals(field.name())
              && resultOf(field, MOST_STEPS) == Result.NEW_UNNAMED_VALUE)) {
        return Optional.of(field);
      }
    }
    return Optional.empty();
  }

  /** Whether the arguments of {@code Value} or {@code Val} are at most an id. */
  static boolean leaveUnnamed(List<Expr> arguments) {
    return arguments.isEmpty() || (arguments.size() == 1 && isId(arguments.get(0)));
  }

  /** Whether the class extends {@code Val} and gives it no name. */
  boolean isUnnamedValue(ClassSymbol cls) {
    ClassSymbol direct = valueClassAmong(cls);
    return direct != null
        && cls.members().named("toString").stream().allMatch(Member::isCompiled)
        && bodies.of(direct.constructor()).opening().calls().stream()
            .allMatch(call -> leaveUnnamed(call.arguments()));
  }

  private boolean passesArguments(ClassSymbol enumeration) {
    return enumeration.linearization().stream()
        .flatMap(cls -> bodies.of(cls.constructor()).opening().calls().stream())
        .anyMatch(call -> call instanceof Body.ParentCall.External && !call.arguments().isEmpty());
  }

  private Result resultOf(Member member, int steps) {
    return steps == 0 || member.isCompiled() || member.is(Member.Flag.ABSTRACT)
        ? Result.OTHER
        : resultOf(lastOf(bodies.of(member).main().body()), steps);
  }

  private Result resultOf(Expr expr, int steps) {
    if (expr instanceof Expr.New creation) {
      ClassSymbol cls = creation.constructor().owner();
      return valueClassAmong(cls) == null
          ? Result.OTHER
          : isUnnamedValue(cls) ? Result.NEW_UNNAMED_VALUE : Result.NEW_VALUE;
    }
    if (expr instanceof Expr.LibraryCall call) {
      return call.owner().equals("Val") && call.name().equals(Library.NEW)
          ? made(call.arguments())
          : Result.OTHER;
    }
    if (!(expr instanceof Expr.Call call)) {
      return Result.OTHER;
    }
    if (call.selector() instanceof Selector.Super exact && exact.member().isCompiled()) {
      boolean constructs = exact.member().kind() == Member.Kind.CONSTRUCTOR;
      return constructs && isValueType(exact.from().rawType())
          ? made(call.arguments())
          : Result.OTHER;
    }
    if (!isOwn(call.receiver())) {
      return Result.OTHER;
    }
    if (call.selector() instanceof Selector.Virtual virtual && !virtual.member().isCompiled()) {
      Member member = virtual.member();
      Result result = resultOf(member, steps - 1);
      return member.kind() == Member.Kind.METHOD || result == Result.OTHER
          ? result
          : Result.EXISTING_VALUE;
    }
    return switch (call.selector().name()) {
      case "Value" -> made(call.arguments());
      case "withName", "apply" -> Result.EXISTING_VALUE;
      default -> Result.OTHER;
    };
  }

  private static Result made(List<Expr> arguments) {
    return leaveUnnamed(arguments) ? Result.NEW_UNNAMED_VALUE : Result.NEW_VALUE;
  }

  private static boolean isOwn(Expr receiver) {
    Expr bare = lastOf(receiver);
    return bare instanceof Expr.This
        || bare instanceof Expr.Local
        || (bare instanceof Expr.Global global && isEnumeration(global.object()));
  }

  private static Expr lastOf(Expr expr) {
    Expr last = ControlFlow.lastOf(expr);
    return last instanceof Expr.Cast cast ? lastOf(cast.value()) : last;
  }

  private static boolean isString(Expr expr) {
    return expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.STRING;
  }

  private static boolean isId(Expr expr) {
    return (expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.INT)
        || (expr instanceof Expr.Call call
            && Set.of("nextId", "maxId", "<<").contains(call.selector().name()));
  }

  private static boolean isValueType(Type type) {
    return namesValue(type) || (type instanceof Type.Of of && valueClassAmong(of.cls()) != null);
  }

  private static boolean namesValue(Type type) {
    String name = type instanceof Type.External external ? external.simpleName() : "";
    if (type instanceof Type.Of of && of.cls().isCompiled()) {
      name = of.cls().name();
    }
    return name.equals("Value") || name.equals("Val");
  }

  /** The class or its ancestor that is written in an enumeration, and extends its {@code Val}. */
  private static @Nullable ClassSymbol valueClassAmong(ClassSymbol cls) {
    return cls.linearization().stream()
        .filter(each -> each.signature().parents().stream().anyMatch(Enumerations::namesValue))
        .filter(each -> enumerationAround(each) != null)
        .findFirst()
        .orElse(null);
  }

  static @Nullable ClassSymbol enumerationAround(ClassSymbol cls) {
    ClassSymbol around = cls.owner() != null ? cls.owner() : cls.outer();
    return around != null && isEnumeration(around) ? around : null;
  }
}
