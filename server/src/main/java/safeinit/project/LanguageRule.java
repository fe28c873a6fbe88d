package safeinit.project;

import java.util.List;
import java.util.function.Predicate;

/**
 * The ways in which Scala's versions initialize differently. Nothing else in safeinit compares
 * versions. A test under the peer profile runs a program for each rule with each compiler.
 */
public enum LanguageRule {
  /**
   * The body of a class or object that extends {@code DelayedInit}, as {@code App} does, runs later
   * and not in its constructor. A trait's body is never delayed.
   */
  DELAYED_INIT(ScalaVersion::isScala2),

  /**
   * A case class's generated {@code apply} and its pattern call the companion, and so start it.
   * Scala 2 compiles them to {@code new} and to field reads.
   */
  CASE_CLASS_STARTS_COMPANION(version -> !version.isScala2()),

  /**
   * The body of a lambda or by-name argument is a static method of the object that it is written
   * in, so another thread cannot run it until that object is initialized.
   */
  LAMBDA_NEEDS_OBJECT(ScalaVersion::isScala2),

  /**
   * A global object's fields are static, so another thread cannot read one until the object is
   * initialized, even through {@code this}.
   */
  STATIC_FIELDS(version -> !version.isBefore(2, 13)),

  /** While a lazy val is evaluated, its thread holds the lock that all of the instance's share. */
  LAZY_VAL_LOCKS_INSTANCE(ScalaVersion::isScala2),

  /**
   * A member lazy val that needs itself runs its initializer again. Scala 3 makes the thread wait
   * for itself instead.
   */
  LAZY_VAL_REENTERS(ScalaVersion::isScala2),

  /**
   * An implicit search in a given's right side can find that same given. Scala 3.5 rejects such a
   * program, and later versions look further.
   */
  GIVEN_FINDS_ITSELF(version -> version.isBefore(3, 5)),

  /**
   * An inherited member hides a definition of the same name around the class. Scala 3 rejects such
   * a reference as ambiguous, if the definition is in the same file.
   */
  INHERITED_NAME_HIDES_OUTER(ScalaVersion::isScala2),

  /**
   * Of two implicits that both serve, the more deeply nested wins. Scala 2 compares their types.
   */
  INNER_IMPLICIT_WINS(version -> !version.isScala2()),

  /** An inner definition or import of the same name hides an implicit, even if it is not one. */
  ANY_NAME_SHADOWS_IMPLICIT(ScalaVersion::isScala2),

  /** An extractor's result that is a product is matched by {@code _1}, {@code _2} and so on. */
  PRODUCT_MATCH(version -> !version.isScala2()),

  /** {@code final val none = null} is a constant, which the compiler inlines. */
  NULL_IS_CONSTANT(ScalaVersion::isScala2),

  /** A {@code final val} that is set to a constant of a Java enum is inlined. */
  JAVA_ENUM_IS_CONSTANT(ScalaVersion::isScala2),

  /** A unary operator on a constant, as in {@code -Max}, gives a constant. */
  UNARY_OPERATION_IS_FOLDED(version -> !version.isBefore(2, 13)),

  /** A numeric conversion of a constant, as in {@code 3.toLong}, gives a constant. */
  NUMERIC_CONVERSION_IS_FOLDED(
      version -> version.isScala2() ? !version.isBefore(2, 13) : !version.isBefore(3, 4)),

  /** Comparing two constant strings with {@code ==} gives a constant. */
  STRING_EQUALITY_IS_FOLDED(version -> !version.isScala2()),

  /** A standard interpolation that inserts only constant strings, or nothing, is a constant. */
  PLAIN_INTERPOLATION_IS_CONSTANT(version -> version.isScala2() && !version.isBefore(2, 13)),

  /** An {@code Enumeration}'s search for the names of its values evaluates its lazy vals too. */
  ENUMERATION_FORCES_LAZY_VALS(ScalaVersion::isScala2),

  /**
   * An object's {@code @static} members are initialized with its companion class, and not with it.
   */
  STATIC_ANNOTATION(version -> !version.isScala2()),

  /** Reading a val whose type is a literal type gives that literal, and not the field. */
  LITERAL_TYPE_IS_INLINED(version -> !version.isScala2()),

  /**
   * A constructor reads its own {@code val} parameter from the argument when the name stands alone,
   * even in a lambda or a local method. Scala 2 does so only outside those, but for {@code this.x}
   * too.
   */
  PARAMETER_NAME_MEANS_ARGUMENT(version -> !version.isScala2()),

  /** In {@code make().constant}, {@code make()} runs. Scala 2.12 keeps only the constant. */
  CONSTANT_KEEPS_QUALIFIER(version -> !version.isBefore(2, 13)),

  /**
   * For the by-name argument {@code f()}, where {@code f} is a path, the function itself is passed.
   * So {@code f} is read at once, and only the call is delayed.
   */
  BY_NAME_CALL_READS_FUNCTION(ScalaVersion::isScala2),

  /**
   * Inside a member object, its own name asks the outer instance for it. Scala 3 makes it {@code
   * this}.
   */
  INNER_OBJECT_LOOKS_ITSELF_UP(ScalaVersion::isScala2),

  /**
   * A trait's initializer of a val also assigns the field of an override in the class that mixes it
   * in. Until its own initializer runs, the override then has the trait's value, and not null.
   */
  TRAIT_ASSIGNS_OVERRIDE(version -> !version.isScala2()),

  /** A case class's {@code apply} evaluates a val that stands for the companion. */
  CASE_APPLY_READS_ALIAS(version -> version.major() != 2 || version.isBefore(2, 13));

  @SuppressWarnings("ImmutableEnumChecker") // The predicates have no state.
  private final Predicate<ScalaVersion> holds;

  LanguageRule(Predicate<ScalaVersion> holds) {
    this.holds = holds;
  }

  public boolean holdsIn(ScalaVersion version) {
    return holds.test(version);
  }

  /** A cross-built file has a fault if any of its versions has it. */
  public boolean holdsInAny(ScalaVersions versions) {
    List<ScalaVersion> all = versions.all();
    for (int i = 0; i < all.size(); i++) {
      if (holds.test(all.get(i))) {
        return true;
      }
    }
    return false;
  }

  public boolean holdsInAll(ScalaVersions versions) {
    return versions.all().stream().allMatch(holds);
  }
}
