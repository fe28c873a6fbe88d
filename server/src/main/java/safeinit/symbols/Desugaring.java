package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;
import safeinit.syntax.Arguments;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Parameter;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;
import safeinit.syntax.TypeParameter;
import safeinit.syntax.TypeTree;

/** Definitions that stand for others, rewritten before they are indexed. */
public final class Desugaring {
  /** The field of an enum's companion that is assigned after the cases. */
  public static final String ENUM_VALUES = "$values";

  /** How the hidden field starts that holds the whole value of a pattern definition. */
  public static final String PATTERN_FIELD = "pattern$";

  private static final Template NO_TEMPLATE = new Template(List.of(), List.of(), null, List.of());

  private Desugaring() {}

  /** Expands the enums, implicit classes and {@code derives} clauses of one scope's statements. */
  public static List<Statement> expand(List<Statement> written) {
    List<Statement> statements = DerivesClauses.expand(written);
    Map<String, Definition.Class> enums = new HashMap<>();
    Set<String> objects = new HashSet<>();
    for (Statement statement : statements) {
      if (statement instanceof Definition.Class cls) {
        if (cls.kind() == Definition.Class.Kind.ENUM) {
          enums.put(cls.name().text(), cls);
        } else if (cls.kind() == Definition.Class.Kind.OBJECT) {
          objects.add(cls.name().text());
        }
      }
    }
    List<Statement> expanded = new ArrayList<>(statements.size());
    for (Statement statement : statements) {
      if (!(statement instanceof Definition.Class cls)) {
        expanded.add(statement);
        continue;
      }
      Definition.Class enumeration = enums.get(cls.name().text());
      if (enumeration != null && cls.kind() == Definition.Class.Kind.ENUM) {
        expanded.add(Enums.withoutCases(cls));
        if (!objects.contains(cls.name().text())) {
          expanded.add(Enums.companion(cls, object(cls.span(), cls.name(), NO_TEMPLATE)));
        }
      } else if (enumeration != null && cls.kind() == Definition.Class.Kind.OBJECT) {
        expanded.add(Enums.companion(enumeration, cls));
      } else {
        expanded.add(cls);
        if (cls.kind() == Definition.Class.Kind.CLASS && cls.modifiers().has(Modifier.IMPLICIT)) {
          expanded.add(conversion(cls));
        }
      }
    }
    return expanded;
  }

  /** Context bounds become parameters, in front of the last contextual list. */
  public static List<Parameter.Clause> withEvidence(
      List<TypeParameter> typeParameters, List<Parameter.Clause> clauses) {
    List<Parameter> evidence = new ArrayList<>(0);
    for (TypeParameter parameter : typeParameters) {
      for (TypeTree bound : parameter.contextBounds()) {
        Span span = bound.span();
        TypeTree type = new TypeTree.Applied(span, bound, List.of(typeNamed(parameter.name())));
        Name name = new Name(span, "evidence$" + evidence.size());
        evidence.add(new Parameter(span, Modifiers.NONE, name, type, null));
      }
    }
    if (evidence.isEmpty()) {
      return clauses;
    }
    List<Parameter.Clause> all = new ArrayList<>(clauses);
    if (!all.isEmpty() && all.get(all.size() - 1).contextual()) {
      evidence.addAll(all.remove(all.size() - 1).parameters());
    }
    all.add(new Parameter.Clause(evidence, true));
    return all;
  }

  /** The method with its context bounds, and those of its extension, as parameters. */
  public static Definition.Method normalize(
      Definition.Method method, Statement.@Nullable Extension extension) {
    List<TypeParameter> typeParameters = method.typeParameters();
    List<Parameter.Clause> clauses = method.clauses();
    if (extension != null) {
      typeParameters = concat(extension.typeParameters(), typeParameters);
      clauses = concat(extension.clauses(), clauses);
    }
    return new Definition.Method(
        method.span(),
        method.modifiers(),
        method.name(),
        typeParameters,
        withEvidence(typeParameters, clauses),
        method.result(),
        method.body());
  }

  /** The names that a pattern binds, from left to right. */
  public static List<Name> boundBy(Pattern pattern) {
    List<Name> names = new ArrayList<>();
    collect(pattern, names);
    return names;
  }

  /** The name, if the pattern is nothing else. */
  public static @Nullable Name plainName(Pattern pattern) {
    return pattern instanceof Pattern.Bind bind && bind.pattern() instanceof Pattern.Wildcard
        ? bind.name()
        : null;
  }

  private static void collect(Pattern pattern, List<Name> names) {
    List<Pattern> parts = List.of();
    if (pattern instanceof Pattern.Bind bind) {
      names.add(bind.name());
      parts = List.of(bind.pattern());
    } else if (pattern instanceof Pattern.Typed typed) {
      parts = List.of(typed.pattern());
    } else if (pattern instanceof Pattern.Extractor extractor) {
      parts = extractor.arguments();
    } else if (pattern instanceof Pattern.Tuple tuple) {
      parts = tuple.elements();
    } else if (pattern instanceof Pattern.Embedding embedding) {
      parts = embedding.embedded();
    }
    parts.forEach(part -> collect(part, names));
  }

  /** The implicit method that an implicit class comes with. */
  private static Definition.Method conversion(Definition.Class cls) {
    Span span = cls.name().span();
    List<Arguments> lists = new ArrayList<>();
    for (Parameter.Clause clause : cls.clauses()) {
      if (!clause.contextual()) {
        List<Arguments.Argument> passed = new ArrayList<>();
        for (Parameter parameter : clause.parameters()) {
          passed.add(argument(new Term.Ident(span, parameter.name().text())));
        }
        lists.add(new Arguments(span, Arguments.Style.PARENTHESES, passed));
      }
    }
    List<TypeTree> variables = cls.typeParameters().stream().map(p -> typeNamed(p.name())).toList();
    TypeTree type = new TypeTree.Applied(span, typeNamed(cls.name()), variables);
    Term body = new Term.New(span, new Template.Parent(span, type, lists));
    return new Definition.Method(
        span,
        modifiers(Modifier.IMPLICIT),
        cls.name(),
        cls.typeParameters(),
        cls.clauses(),
        type,
        body);
  }

  static Definition.Class object(Span span, Name name, Template template) {
    return new Definition.Class(
        span, Modifiers.NONE, Definition.Class.Kind.OBJECT, name, List.of(), List.of(), template);
  }

  static Modifiers modifiers(Modifier... keywords) {
    return new Modifiers(Set.of(keywords), List.of());
  }

  static TypeTree typeNamed(Name name) {
    return new TypeTree.Ident(name.span(), name.text());
  }

  public static Arguments.Argument argument(Term value) {
    return new Arguments.Argument(null, value, false);
  }

  static <T> List<T> concat(List<? extends T> first, List<? extends T> second) {
    List<T> both = new ArrayList<>(first);
    both.addAll(second);
    return both;
  }
}
