package safeinit.generated;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import safeinit.calculus.evidence.Dice;
import safeinit.generated.Member.Modifier;
import safeinit.generated.Statement.MemberDefinition;
import safeinit.generated.Statement.TemplateDefinition;

/** Gives each declaration its code. */
final class Definitions {
  private final Dice dice;
  private final Outline outline;
  private final Declarations declarations;
  private final Expressions expressions;

  Definitions(Dice dice, Outline outline, Declarations declarations) {
    this.dice = dice;
    this.outline = outline;
    this.declarations = declarations;
    this.expressions = new Expressions(dice, outline, this);
  }

  List<TemplateDefinition> program() {
    return outline.topLevel().stream().map(template -> template(template, Scope.TOP)).toList();
  }

  Expr anonymous(Template parent, Scope scope) {
    return new Expr.Anonymous(template(declarations.anonymous(parent, scope.rank()), scope));
  }

  private TemplateDefinition template(Template template, Scope around) {
    Scope header = around.inHeaderOf(template);
    Scope withParameters =
        header.with(template.parameters().stream().map(Parameter::asMember).toList());
    List<Expr> parents = new ArrayList<>();
    for (Template parent : template.parents()) {
      Expr name = new Expr.Name(parent.name());
      parents.add(
          template.passesArgumentsTo(parent)
              ? expressions.call(name, parent.parameters(), withParameters)
              : name);
    }
    return new TemplateDefinition(
        template, defaults(template.parameters(), header), parents, body(template, around));
  }

  private List<Statement> body(Template template, Scope around) {
    List<Statement> body = new ArrayList<>();
    if (template.kind() == Template.Kind.ENUM) {
      body.addAll(enumCases(template));
    }
    Scope inside = around.inBodyOf(template);
    List<Member> members = template.members();
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      Scope scope = inside.before(members.subList(i, members.size()));
      if (member.kind() == Member.Kind.OBJECT) {
        body.add(template(outline.templateOf(member.type()).orElseThrow(), scope.delayed()));
      } else if (member.kind() != Member.Kind.ENUM_CASE) {
        if (dice.percent(8)) {
          body.add(expressions.statement(scope));
        }
        body.add(member(member, scope));
      }
    }
    template.inner().stream()
        .filter(inner -> inner.kind() == Template.Kind.CLASS)
        .forEach(inner -> body.add(template(inner, inside)));
    return body;
  }

  private List<Statement> enumCases(Template enumeration) {
    Template companion = outline.companionOf(enumeration);
    Scope scope = Scope.TOP.inHeaderOf(companion);
    List<Statement> cases = new ArrayList<>();
    for (Member member : companion.members()) {
      if (member.kind() == Member.Kind.ENUM_CASE) {
        Optional<Expr> parent =
            enumeration.parameters().isEmpty()
                ? Optional.empty()
                : Optional.of(
                    expressions.call(
                        new Expr.Name(enumeration.name()), enumeration.parameters(), scope));
        cases.add(new MemberDefinition(member, Map.of(), parent));
      }
    }
    return cases;
  }

  private MemberDefinition member(Member member, Scope around) {
    boolean isCalled = member.kind() == Member.Kind.DEF || member.type() == Type.Basic.FUNCTION;
    Scope ranked = isCalled ? around.below(member.rank()) : around;
    Scope scope =
        member.kind() == Member.Kind.DEF || member.kind() == Member.Kind.LAZY_VAL
            ? ranked.delayed()
            : ranked;
    boolean inheritsDefaults = member.is(Modifier.OVERRIDE) && dice.percent(70);
    return new MemberDefinition(
        member,
        inheritsDefaults ? Map.of() : defaults(member.parameters(), scope.deeper()),
        member.is(Modifier.ABSTRACT) ? Optional.empty() : Optional.of(rightSide(member, scope)));
  }

  private Expr rightSide(Member member, Scope scope) {
    Expr name = new Expr.Literal(member.name());
    if (member.kind() == Member.Kind.CONSTANT) {
      return name;
    }
    Expr value =
        expressions.of(
            member.type(),
            scope.with(member.parameters().stream().map(Parameter::asMember).toList()));
    // A run tells a var's initializer from an assignment by the value that is stored.
    return member.kind() == Member.Kind.VAR ? new Expr.Concat(name, value) : value;
  }

  private Map<String, Expr> defaults(List<Parameter> parameters, Scope scope) {
    Map<String, Expr> defaults = new HashMap<>();
    for (Parameter parameter : parameters) {
      if (parameter.hasDefault()) {
        defaults.put(parameter.name(), expressions.of(parameter.type(), scope.delayed()));
      }
    }
    return defaults;
  }
}
