package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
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

/** An enum is a class whose cases are the first members of its companion. */
final class Enums {
  private Enums() {}

  static Definition.Class withoutCases(Definition.Class tree) {
    List<Statement> body = new ArrayList<>();
    List<Statement.Selector> imported = new ArrayList<>();
    boolean instantiated = false;
    for (Statement statement : tree.template().body()) {
      if (statement instanceof Definition.Class c && c.kind() == Definition.Class.Kind.ENUM_CASE) {
        imported.add(new Statement.Selector.Named(c.name(), c.name().text()));
        instantiated |= isSingleton(c);
      } else {
        body.add(statement);
      }
    }
    Span span = tree.name().span();
    body.add(
        0, new Statement.Import(span, false, new Term.Ident(span, tree.name().text()), imported));
    Template template = tree.template();
    return new Definition.Class(
        tree.span(),
        instantiated ? Modifiers.NONE : Desugaring.modifiers(Modifier.ABSTRACT),
        tree.kind(),
        tree.name(),
        tree.typeParameters(),
        tree.clauses(),
        new Template(template.early(), template.parents(), template.self(), body));
  }

  static Definition.Class companion(Definition.Class enumeration, Definition.Class written) {
    Span span = enumeration.name().span();
    TypeTree type = Desugaring.typeNamed(enumeration.name());
    List<Statement> body = new ArrayList<>();
    List<Arguments.Argument> singletons = new ArrayList<>();
    for (Statement statement : enumeration.template().body()) {
      if (statement instanceof Statement.Import) {
        body.add(statement);
      } else if (statement instanceof Definition.Class c
          && c.kind() == Definition.Class.Kind.ENUM_CASE) {
        body.add(member(c, enumeration));
        if (isSingleton(c)) {
          singletons.add(Desugaring.argument(new Term.Ident(span, c.name().text())));
        }
      }
    }
    if (!singletons.isEmpty()) {
      Term all =
          new Term.Apply(
              span,
              new Term.Select(span, new Term.Ident(span, "scala"), new Name(span, "List")),
              new Arguments(span, Arguments.Style.PARENTHESES, singletons));
      Term values = new Term.Ident(span, Desugaring.ENUM_VALUES);
      Term one = new Term.Select(span, values, new Name(span, "head"));
      body.add(value(span, new Name(span, Desugaring.ENUM_VALUES), null, all));
      body.add(method(span, "values", List.of(), null, values));
      Parameter key = new Parameter(span, Modifiers.NONE, new Name(span, "key"), null, null);
      List<Parameter.Clause> byKey = List.of(new Parameter.Clause(List.of(key), false));
      body.add(method(span, "valueOf", byKey, type, one));
      body.add(method(span, "fromOrdinal", byKey, type, one));
    }
    Template template = written.template();
    body.addAll(template.body());
    return Desugaring.object(
        written.span(),
        written.name(),
        new Template(template.early(), template.parents(), template.self(), body));
  }

  private static boolean isSingleton(Definition.Class enumCase) {
    return enumCase.clauses().isEmpty() && enumCase.typeParameters().isEmpty();
  }

  private static Statement member(Definition.Class enumCase, Definition.Class enumeration) {
    Span span = enumCase.name().span();
    TypeTree type = new TypeTree.Ident(span, enumeration.name().text());
    List<Template.Parent> parents = enumCase.template().parents();
    List<TypeParameter> typeParameters = enumCase.typeParameters();
    if (parents.isEmpty()) {
      typeParameters = enumeration.typeParameters();
      List<TypeTree> passed =
          typeParameters.stream().map(p -> Desugaring.typeNamed(p.name())).toList();
      TypeTree parent = isSingleton(enumCase) ? type : new TypeTree.Applied(span, type, passed);
      parents = List.of(new Template.Parent(span, parent, List.of()));
    }
    Template template = new Template(List.of(), parents, null, List.of());
    if (isSingleton(enumCase)) {
      Term instance =
          parents.size() == 1
              ? new Term.New(parents.get(0).span(), parents.get(0))
              : new Term.Anonymous(enumCase.span(), template);
      return value(enumCase.span(), enumCase.name(), type, instance);
    }
    return new Definition.Class(
        enumCase.span(),
        Desugaring.modifiers(Modifier.FINAL, Modifier.CASE),
        Definition.Class.Kind.CLASS,
        enumCase.name(),
        typeParameters,
        enumCase.clauses(),
        template);
  }

  private static Statement value(Span span, Name name, @Nullable TypeTree type, Term value) {
    Pattern pattern = new Pattern.Bind(name.span(), name, new Pattern.Wildcard(name.span()));
    return new Definition.Value(span, Modifiers.NONE, List.of(pattern), type, value);
  }

  private static Statement method(
      Span span,
      String name,
      List<Parameter.Clause> clauses,
      @Nullable TypeTree result,
      Term body) {
    return new Definition.Method(
        span, Modifiers.NONE, new Name(span, name), List.of(), clauses, result, body);
  }
}
