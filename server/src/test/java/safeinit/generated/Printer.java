package safeinit.generated;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import safeinit.generated.Member.Modifier;
import safeinit.generated.Statement.MemberDefinition;
import safeinit.generated.Statement.TemplateDefinition;

/** Writes a generated program as Scala. */
record Printer(Outline outline) {
  private static final String TAG =
      """
      final class Tag(val text: String)
      object Tag { implicit val fallback: Tag = new Tag("fallback") }
      """;

  String program(List<TemplateDefinition> definitions) {
    String text = definitions.stream().map(this::template).collect(joining("\n", "", "\n"));
    return text.contains("Tag") ? text + TAG : text;
  }

  String template(TemplateDefinition definition) {
    Template template = definition.template();
    String header = template.name() + parameters(template.parameters(), definition.defaults());
    String parents =
        definition.parents().stream().map(parent -> parent.print(this)).collect(joining(" with "));
    String extension = parents.isEmpty() ? "" : " extends " + parents;
    String body =
        definition.body().stream().map(line -> line.print(this).indent(2)).collect(joining());
    return switch (template.kind()) {
          case TRAIT -> "trait " + header + extension;
          case ABSTRACT_CLASS -> "abstract class " + header + extension;
          case CLASS -> "class " + header + extension;
          case CASE_CLASS -> "case class " + header + extension;
          case OBJECT -> "object " + header + extension;
          case ENUM -> "enum " + header + extension;
          case ANONYMOUS -> "new " + parents;
        }
        + (body.isEmpty() ? " {}" : " {\n" + body + "}");
  }

  String member(MemberDefinition definition) {
    Member member = definition.member();
    String modifiers =
        (member.is(Modifier.OVERRIDE) ? "override " : "")
            + (member.is(Modifier.PRIVATE) ? "private " : "")
            + (member.is(Modifier.FINAL) ? "final " : "")
            + (member.is(Modifier.IMPLICIT) ? "implicit " : "");
    // The parameter has the implicit member's name, and so hides it in Scala 2.
    String tag = outline.isScala3() ? "(using tag: Tag)" : "(implicit tag: Tag)";
    String body = definition.body().map(expr -> expr.print(this)).orElse("");
    String rest =
        member.name()
            + parameters(member.parameters(), definition.defaults())
            + (member.is(Modifier.TAKES_TAG) ? tag : "")
            + ": "
            + type(member.type())
            + (body.isEmpty() ? "" : " = " + body);
    return modifiers
        + switch (member.kind()) {
          case VAL -> "val " + rest;
          case VAR -> "var " + rest;
          case LAZY_VAL -> (member.is(Modifier.GIVEN) ? "given " : "lazy val ") + rest;
          case DEF -> "def " + rest;
          case CONSTANT -> "final val " + member.name() + " = " + body;
          case ENUM_CASE -> "case " + member.name() + (body.isEmpty() ? "" : " extends " + body);
          case OBJECT -> throw new IllegalArgumentException("an object is defined as a template");
        };
  }

  String arguments(List<Expr> arguments) {
    return arguments.stream()
        .map(argument -> argument.print(this))
        .collect(joining(", ", "(", ")"));
  }

  private String parameters(List<Parameter> parameters, Map<String, Expr> defaults) {
    return parameters.isEmpty()
        ? ""
        : parameters.stream()
            .map(each -> parameter(each, defaults))
            .collect(joining(", ", "(", ")"));
  }

  private String parameter(Parameter parameter, Map<String, Expr> defaults) {
    String form =
        switch (parameter.passing()) {
          case BY_VALUE -> "%s: %s";
          case BY_NAME -> "%s: => %s";
          case FIELD -> "val %s: %s";
          case OVERRIDING_FIELD -> "override val %s: %s";
        };
    Expr fallback = defaults.get(parameter.name());
    return form.formatted(parameter.name(), type(parameter.type()))
        + (fallback == null ? "" : " = " + fallback.print(this));
  }

  private String type(Type type) {
    if (type instanceof Type.Basic basic) {
      return switch (basic) {
        case TEXT -> "String";
        case FUNCTION -> "(() => String)";
        case TAG -> "Tag";
      };
    }
    // A projection, unlike a path, admits the inner instances of any outer one.
    Template template = outline.templateOf(type).orElseThrow();
    return outline
            .outerOf(template)
            .map(outer -> outer.name() + (outer.kind() == Template.Kind.OBJECT ? "." : "#"))
            .orElse("")
        + template.name();
  }
}
