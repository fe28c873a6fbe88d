package safeinit.syntax;

import static safeinit.grammar.ScalaLexer.*;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;
import safeinit.grammar.ScalaParser.*;
import safeinit.source.Span;

/** Builds modifiers, annotations and parameters. */
final class SignatureBuilder {
  private final TreeBuilder tree;

  SignatureBuilder(TreeBuilder tree) {
    this.tree = tree;
  }

  /** The modifiers as written, and the {@code val} or {@code var} that counts as one. */
  Modifiers modifiers(List<ModifierContext> written, @Nullable Token binding) {
    if (written.isEmpty() && binding == null) {
      return Modifiers.NONE;
    }
    Set<Modifier> keywords = EnumSet.noneOf(Modifier.class);
    List<Annotation> annotations = new ArrayList<>();
    for (ModifierContext modifier : written) {
      if (modifier.note != null) {
        annotations.add(annotation(modifier.note));
      } else if (modifier.start.getType() == PRIVATE && isScoped(modifier)) {
        keywords.add(Modifier.PRIVATE_WITHIN);
      } else {
        add(modifier.start, keywords);
      }
    }
    if (binding != null) {
      add(binding, keywords);
    }
    return new Modifiers(Collections.unmodifiableSet(keywords), List.copyOf(annotations));
  }

  private static boolean isScoped(ModifierContext modifier) {
    return modifier.scope != null && modifier.scope.getType() != THIS;
  }

  private static void add(Token word, Set<Modifier> keywords) {
    Modifier modifier =
        switch (word.getText()) {
          case "abstract" -> Modifier.ABSTRACT;
          case "case" -> Modifier.CASE;
          case "erased" -> Modifier.ERASED;
          case "final" -> Modifier.FINAL;
          case "implicit" -> Modifier.IMPLICIT;
          case "infix" -> Modifier.INFIX;
          case "inline" -> Modifier.INLINE;
          case "lazy" -> Modifier.LAZY;
          case "opaque" -> Modifier.OPAQUE;
          case "open" -> Modifier.OPEN;
          case "override" -> Modifier.OVERRIDE;
          case "private" -> Modifier.PRIVATE;
          case "protected" -> Modifier.PROTECTED;
          case "sealed" -> Modifier.SEALED;
          case "transparent" -> Modifier.TRANSPARENT;
          case "val" -> Modifier.VAL;
          case "var" -> Modifier.VAR;
          default -> null;
        };
    if (modifier != null) {
      keywords.add(modifier);
    }
  }

  static Modifiers with(Modifiers modifiers, Modifier added) {
    Set<Modifier> keywords = EnumSet.of(added);
    keywords.addAll(modifiers.keywords());
    return new Modifiers(Collections.unmodifiableSet(keywords), modifiers.annotations());
  }

  Annotation annotation(AnnotationContext annotation) {
    List<Token> path = annotation.name.path;
    Token name = path.isEmpty() ? annotation.name.start : path.get(path.size() - 1);
    List<Term> values = new ArrayList<>();
    for (ArgumentsContext list : annotation.lists) {
      for (Arguments.Argument argument : tree.operands.arguments(list).values()) {
        values.add(argument.value());
      }
    }
    return new Annotation(Spans.of(annotation), name.getText(), List.copyOf(values));
  }

  List<Parameter.Clause> clauses(List<ParameterClauseContext> written) {
    Parameter.Clause[] clauses = new Parameter.Clause[written.size()];
    for (int i = 0; i < clauses.length; i++) {
      clauses[i] = clause(written.get(i), false);
    }
    return List.of(clauses);
  }

  Parameter.Clause clause(ParameterClauseContext clause, boolean condition) {
    boolean contextual = condition || clause.using != null;
    Parameter[] parameters = new Parameter[clause.items.size()];
    for (int i = 0; i < parameters.length; i++) {
      ParameterContext item = clause.items.get(i);
      parameters[i] = parameter(item);
      contextual |= i == 0 && parameters[i].modifiers().has(Modifier.IMPLICIT);
      if (item.name == null && !contextual && clause.exception == null) {
        tree.report(Spans.of(item), "expected a parameter's name, a `:` and its type");
      }
    }
    return new Parameter.Clause(List.of(parameters), contextual);
  }

  private Parameter parameter(ParameterContext parameter) {
    Span span = Spans.of(parameter);
    return new Parameter(
        span,
        modifiers(parameter.modifiers, parameter.binding),
        parameter.name == null ? new Name(span, "_") : Spans.name(parameter.name),
        tree.types.type(parameter.declared),
        tree.terms.optional(parameter.value));
  }

  List<TypeParameter> typeParameters(SignatureContext signature) {
    if (signature.generics.isEmpty()) {
      return List.of();
    }
    List<TypeParameter> all = new ArrayList<>();
    for (TypeParametersContext clause : signature.generics) {
      all.addAll(typeParameters(clause));
    }
    return List.copyOf(all);
  }

  List<TypeParameter> typeParameters(@Nullable TypeParametersContext clause) {
    if (clause == null) {
      return List.of();
    }
    TypeParameter[] parameters = new TypeParameter[clause.items.size()];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = typeParameter(clause.items.get(i));
    }
    return List.of(parameters);
  }

  TypeParameter typeParameter(TypeParameterContext parameter) {
    List<TypeTree> bounds = new ArrayList<>();
    for (TypeContext bound : parameter.bounds) {
      boolean named = bound.rest.size() == 1 && bound.rest.get(0).start.getText().equals("as");
      bounds.add(named ? tree.types.compound(bound.first) : tree.types.type(bound));
    }
    List<Token> words = parameter.words;
    boolean captures = words.size() > 1 && words.get(words.size() - 1).getText().equals("^");
    return new TypeParameter(
        Spans.name(words.get(words.size() - (captures ? 2 : 1))),
        tree.types.optional(parameter.lower),
        tree.types.optional(parameter.upper),
        List.copyOf(bounds));
  }
}
