package safeinit.generated;

import java.util.regex.Pattern;

/** What the generated programs must cover, each recognized in the printed source. */
enum Feature {
  TRAIT("trait "),
  TWO_PARENTS(" with "),
  TRAIT_PARAMETER("trait \\w+\\("),
  ABSTRACT_CLASS("abstract class "),
  OVERRIDING_VAL("  override val "),
  OVERRIDING_LAZY_VAL("override lazy val "),
  OVERRIDING_DEF("override def "),
  OVERRIDING_PARAMETER("\\(override val "),
  SUPER_CALL("super\\."),
  OBJECT("object Global"),
  COMPANION("object (Class|Data|Trait|Base)"),
  CASE_CLASS("case class "),
  COPY("\\.copy\\("),
  PATTERN(" match "),
  ENUM("enum "),
  LAZY_VAL("lazy val (text|fun|ref)"),
  LOCAL_LAZY_VAL("lazy val local"),
  LOCAL_METHOD("def local"),
  IMPLICIT_VAL("implicit (lazy )?val tag"),
  GIVEN("given "),
  IMPLICIT_PARAMETER("\\((implicit|using) "),
  CLOSURE("\\(\\(\\) => (?!String)"),
  DEFAULT_ARGUMENT("p\\d+: String = "),
  BY_NAME_PARAMETER(": => "),
  CONSTRUCTOR_PARAMETER("class \\w+\\("),
  INNER_CLASS("class Inner"),
  INNER_OBJECT("object Inner"),
  ANONYMOUS_CLASS("\\(new .* \\{\n"),
  VAR("var var"),
  ASSIGNMENT(" = \"assigned\""),
  CONSTANT("final val \\w+ = ");

  @SuppressWarnings("ImmutableEnumChecker") // A pattern has no state.
  private final Pattern pattern;

  Feature(String regex) {
    pattern = Pattern.compile(regex);
  }

  boolean occursIn(Program program) {
    return pattern.matcher(program.source()).find();
  }
}
