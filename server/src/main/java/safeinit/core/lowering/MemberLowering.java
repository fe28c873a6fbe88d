package safeinit.core.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import safeinit.core.Body;
import safeinit.core.Code;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Desugaring;
import safeinit.symbols.LocalNames;
import safeinit.symbols.Member;
import safeinit.symbols.Scope;
import safeinit.symbols.Signature;
import safeinit.symbols.Type;
import safeinit.syntax.Definition;
import safeinit.syntax.Name;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/** Lowers a member according to its kind. */
final class MemberLowering {
  private final Lowering lowering;
  private final Member member;
  private final Definition.Method tree;
  private final Scope scope;

  private MemberLowering(Member member, LoweredBodies bodies) {
    this.lowering = new Lowering(member, bodies);
    this.member = member;
    this.tree = member.source().tree();
    this.scope = member.source().scope();
  }

  static Lowered lower(Member member, LoweredBodies bodies) {
    member.unit().program().engine().count("members lowered");
    member.pool().open();
    Lowered lowered = new MemberLowering(member, bodies).lower();
    member.pool().close();
    return lowered;
  }

  private Lowered lower() {
    ClassSymbol object = member.objectClass();
    if (object != null) {
      Site site = Site.nameOf(member);
      Outer outer = new Outer.Instance(new Expr.This(site, member.owner()));
      define(
          List.of(),
          object.isStatic()
              ? new Expr.Global(site, object)
              : new Expr.New(site, object.constructor(), outer, List.of()));
      return lowering.finish(object.rawType(), Body.Opening.NONE);
    }
    if (member.kind() == Member.Kind.CONSTRUCTOR) {
      return lowering.finish(Type.UNIT, member.is(Member.Flag.PRIMARY) ? primary() : secondary());
    }
    LocalNames names = new LocalNames();
    Signature signature = Signature.of(member, tree, scope, names);
    Type type =
        lowering.functions.method(
            Routine.of(member),
            tree,
            signature,
            scope.nested(names),
            position -> Routine.defaultOf(member, position));
    return lowering.finish(type, Body.Opening.NONE);
  }

  private Body.Opening primary() {
    ClassSymbol cls = member.owner();
    Template template = cls.source().tree().template();
    LocalNames names = new LocalNames();
    Context before = Context.of(Routine.of(member), scope).with(names);
    List<LocalValue> parameters = parameters(before, names);
    List<Body.ParentCall> calls = new ArrayList<>();
    Context arguments = before.with(earlyNames(template, before));
    for (Template.Parent parent : template.parents()) {
      calls.add(lowering.instantiation.parentCall(parent, arguments));
    }
    Context inside = Context.of(Routine.of(member), Scope.inside(cls));
    Deque<Member> unassigned = new ArrayDeque<>(cls.declarations().members());
    unassigned.removeIf(field -> !field.isField() || field.is(Member.Flag.PARAMETER));
    List<Expr> early = new ArrayList<>(HiddenStarts.ofConstructor(cls));
    early.addAll(statements(template.early(), inside, unassigned));
    List<Expr> body = statements(template.body(), inside, unassigned);
    define(parameters, new Expr.Block(body));
    return new Body.Opening(early, calls);
  }

  /** The parents' arguments may name early definitions, which are finished values by then. */
  private LocalNames earlyNames(Template template, Context context) {
    LocalNames names = new LocalNames();
    for (Statement statement : template.early()) {
      if (statement instanceof Definition.Value value) {
        for (Pattern pattern : value.patterns()) {
          for (Name name : Desugaring.boundBy(pattern)) {
            names.add(
                new LocalValue(
                    lowering.variable(name, false), context, Type.UNKNOWN, false, false));
          }
        }
      }
    }
    return names;
  }

  /**
   * The fields were declared in the order of these statements, a pattern's after its hidden one.
   */
  private List<Expr> statements(
      List<Statement> statements, Context start, Deque<Member> unassigned) {
    List<Expr> lowered = new ArrayList<>();
    Context context = start;
    for (Statement statement : Desugaring.expand(statements)) {
      if (statement instanceof Term term) {
        lowered.add(lowering.terms.statement(term, context, Type.UNKNOWN).expr());
      } else if (statement instanceof Statement.Import clause && !clause.export()) {
        context = context.in(context.scope().importing(clause));
      } else if (statement instanceof Definition.Value value) {
        while (!unassigned.isEmpty()
            && unassigned.getFirst().source().tree().span().equals(value.span())) {
          lowered.add(new Expr.Initialize(unassigned.removeFirst()));
        }
      }
    }
    return lowered;
  }

  private Body.Opening secondary() {
    LocalNames outerNames = new LocalNames();
    Context before = Context.of(Routine.of(member), Scope.before(member.owner())).with(outerNames);
    List<LocalValue> parameters = parameters(before, outerNames);
    LocalNames names = new LocalNames();
    Context inside = Context.of(Routine.of(member), scope).with(names);
    parameters.forEach(parameter -> names.add(parameter.at(inside)));
    Term body = Objects.requireNonNullElse(tree.body(), new Term.Malformed(tree.span()));
    List<Statement> statements =
        body instanceof Term.Block block ? block.statements() : List.of(body);
    List<Body.ParentCall> calls = new ArrayList<>();
    if (!statements.isEmpty() && statements.get(0) instanceof Term.Apply first) {
      calls.add(lowering.instantiation.ownCall(first, before));
      statements = statements.subList(1, statements.size());
    }
    define(parameters, lowering.blocks.lower(statements, inside, Type.UNKNOWN).expr());
    return new Body.Opening(List.of(), calls);
  }

  private List<LocalValue> parameters(Context context, LocalNames names) {
    return lowering.functions.parameters(
        tree, member.signature(), context, names, position -> Routine.defaultOf(member, position));
  }

  private void define(List<LocalValue> parameters, Expr body) {
    List<Variable> variables = parameters.stream().map(LocalValue::variable).toList();
    lowering.define(
        Routine.of(member),
        new Code(Site.nameOf(member), member.name(), member.owner(), variables, body, null));
  }
}
