package safeinit.core.lowering;

import java.util.Comparator;
import java.util.Optional;
import java.util.Set;
import safeinit.classfile.model.BinaryDefinition;
import safeinit.classfile.model.BinaryFlag;
import safeinit.core.Assumption;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Subexpressions;
import safeinit.library.Library;
import safeinit.project.LanguageRule;
import safeinit.project.ScalaVersions;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/** Tells which vals the compiler inlines, so that reading one touches no object. */
final class ConstantFields {
  /** Whether an expression is a constant one, worst first. */
  private enum Constancy {
    NO,
    /** It is one if the library's values in it are. */
    MAYBE,
    YES
  }

  private ConstantFields() {}

  static boolean isCandidate(Member field) {
    return field.kind() == Member.Kind.VAL
        && (field.is(Member.Flag.INLINE)
            || field.is(Member.Flag.LITERAL_TYPE)
            || (field.is(Member.Flag.FINAL) && field.is(Member.Flag.INFERRED)))
        && !field.unit().isCalculus();
  }

  /**
   * The literal that stands for a candidate, {@link Expr#UNKNOWN} if it may be a library's
   * constant, or nothing. An operation on constants is one too, though only a Boolean's value is
   * worked out.
   */
  static Optional<Expr> valueOf(Member field, Lowered lowered) {
    if (field.source().tree().result() instanceof TypeTree.Singleton singleton
        && singleton.value() instanceof Term.Literal literal) {
      boolean inlined = LanguageRule.LITERAL_TYPE_IS_INLINED.holdsInAll(field.unit().versions());
      return inlined
          ? Optional.of(new Expr.Literal(literal.kind(), literal.text()))
          : Optional.empty();
    }
    Expr value = lowered.body().main().body();
    Type type = lowered.type();
    if (type.equals(Type.NULL)) {
      boolean inlined = LanguageRule.NULL_IS_CONSTANT.holdsInAll(field.unit().versions());
      return Optional.of(value).filter(literal -> inlined && literal instanceof Expr.Literal);
    }
    Term written = field.source().tree().body();
    if (written instanceof Term.TypeApply applied
        && applied.function() instanceof Term.Ident name
        && name.name().equals("classOf")) {
      return Optional.of(Constants.FOLDED);
    }
    if (value instanceof Expr.Unknown
        && isJavaEnum(type, field)
        && LanguageRule.JAVA_ENUM_IS_CONSTANT.holdsInAny(field.unit().versions())) {
      return Optional.of(Expr.UNKNOWN);
    }
    // Neither `None` and its like, nor a choice, nor an ascription has a constant's type.
    if ((type.isKnown() && !Subtyping.isPrimitive(type))
        || (written instanceof Term.Ident ident && Library.isStandard(ident.name()))
        || (!field.is(Member.Flag.INLINE)
            && (written instanceof Term.If || written instanceof Term.Ascribed))) {
      return Optional.empty();
    }
    ScalaVersions versions = field.unit().versions();
    if (written instanceof Term.Select limit
        && limit.name().text().equals("MinValue")
        && Set.of(Type.named("Double"), Type.named("Float")).contains(type)
        && limit.qualifier() instanceof Term.Ident owner
        && Type.named(owner.name()).equals(type)
        && !LanguageRule.UNARY_OPERATION_IS_FOLDED.holdsInAll(versions)) {
      return Optional.empty(); // The standard library defines it by negating the greatest value.
    }
    return switch (constancyOf(value, versions)) {
      case NO -> Optional.empty();
      case MAYBE -> Optional.of(Expr.UNKNOWN);
      case YES ->
          Optional.of(
              value instanceof Expr.Literal
                  ? value
                  : Constant.folded(value)
                      .<Expr>map(Constant::literal)
                      .orElse(isString(value) ? Constants.FOLDED_STRING : Constants.FOLDED));
    };
  }

  /** Whether it is a constant of a Java enum, or a library's final val that may repeat one. */
  static boolean isJavaEnumConstant(Member field) {
    return field.isCompiled()
        && field.kind() == Member.Kind.VAL
        && field.is(Member.Flag.FINAL)
        && field.owner().isGlobalObject()
        && isJavaEnum(field.type(), field);
  }

  private static boolean isJavaEnum(Type type, Member user) {
    ClassSymbol cls =
        type instanceof Type.Of of ? of.cls() : user.unit().program().compiled().classBehind(type);
    BinaryDefinition definition = cls == null ? null : cls.compiledDefinition();
    return definition != null && definition.has(BinaryFlag.JAVA) && definition.has(BinaryFlag.ENUM);
  }

  private static Constancy constancyOf(Expr expr, ScalaVersions versions) {
    if (expr instanceof Expr.Literal) {
      return Constancy.YES;
    }
    if (expr instanceof Expr.Unknown
        || (expr instanceof Expr.Assumed assumed
            && assumed.assumption().kind() == Assumption.Kind.NOT_A_CONSTANT)) {
      return Constancy.MAYBE;
    }
    boolean folds =
        expr instanceof Expr.Branch
            || (expr instanceof Expr.Assumed assumed
                && assumed.assumption().kind() == Assumption.Kind.ARGUMENT_RUNS_NOW)
            || (expr instanceof Expr.Call call && isFolded(call, versions))
            || (expr instanceof Expr.LibraryCall call
                && call.owner().equals("StringContext")
                && call.arguments().stream().allMatch(ConstantFields::isString)
                && LanguageRule.PLAIN_INTERPOLATION_IS_CONSTANT.holdsInAll(versions));
    return folds
        ? Subexpressions.of(expr).stream()
            .map(part -> constancyOf(part, versions))
            .min(Comparator.naturalOrder())
            .orElse(Constancy.NO)
        : Constancy.NO;
  }

  /** Whether the compiler works this call out if its operands are constants. */
  private static boolean isFolded(Expr.Call call, ScalaVersions versions) {
    if (!(call.selector() instanceof Selector.Named named)) {
      return false;
    }
    String operator = named.name();
    boolean onString = named.owner().equals("String") || isString(call.receiver());
    if (call.arguments().isEmpty()) {
      LanguageRule rule = Constants.ruleForFolding(operator);
      return !onString && rule != null && rule.holdsInAll(versions);
    }
    Expr right = call.arguments().get(0);
    if (!onString) {
      return Constants.isFoldedBinary(operator) && !isString(right);
    }
    // A string is folded only with another string.
    return (isString(right) || constancyOf(right, versions) == Constancy.MAYBE)
        && (operator.equals("+")
            || (Set.of("==", "!=").contains(operator)
                && LanguageRule.STRING_EQUALITY_IS_FOLDED.holdsInAll(versions)));
  }

  private static boolean isString(Expr expr) {
    return expr.equals(Constants.FOLDED_STRING)
        || (expr instanceof Expr.Literal literal && literal.kind() == Term.Literal.Kind.STRING)
        || (expr instanceof Expr.LibraryCall interpolation
            && interpolation.owner().equals("StringContext"))
        || (expr instanceof Expr.Call call
            && call.selector().name().equals("+")
            && isString(call.receiver()));
  }
}
