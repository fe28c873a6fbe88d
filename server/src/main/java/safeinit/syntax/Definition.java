package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/** A statement that introduces names. Its span starts at its first annotation or modifier. */
public sealed interface Definition extends Statement {
  Modifiers modifiers();

  /**
   * A {@code val} or {@code var}. {@code val a, B = e} has two patterns, and a lone name is a
   * {@link Pattern.Bind} whatever its case. An alias given without parameters is one of these, with
   * the modifiers {@code implicit lazy}.
   */
  record Value(
      Span span,
      Modifiers modifiers,
      List<Pattern> patterns,
      @Nullable TypeTree type,
      @Nullable Term value)
      implements Definition {}

  /**
   * A {@code def}. A secondary constructor is named {@code this}, and a procedure has the result
   * {@code Unit}. An alias given with parameters is an implicit method.
   */
  record Method(
      Span span,
      Modifiers modifiers,
      Name name,
      List<TypeParameter> typeParameters,
      List<Parameter.Clause> clauses,
      @Nullable TypeTree result,
      @Nullable Term body)
      implements Definition {}

  /**
   * Anything with a template. A given with a body is an implicit object or, if it has parameters,
   * an implicit method that returns an anonymous class. A given without a name gets Scala's: {@code
   * given_Ordering_Int}, spanning the keyword.
   */
  record Class(
      Span span,
      Modifiers modifiers,
      Kind kind,
      Name name,
      List<TypeParameter> typeParameters,
      List<Parameter.Clause> clauses,
      Template template)
      implements Definition {

    /** {@code case A, B} is two of {@code ENUM_CASE}. */
    public enum Kind {
      CLASS,
      TRAIT,
      OBJECT,
      PACKAGE_OBJECT,
      ENUM,
      ENUM_CASE
    }
  }

  /** {@code type T = alias}, or an abstract type. */
  record TypeMember(
      Span span,
      Modifiers modifiers,
      Name name,
      List<TypeParameter> typeParameters,
      @Nullable TypeTree alias,
      @Nullable TypeTree upper)
      implements Definition {}
}
