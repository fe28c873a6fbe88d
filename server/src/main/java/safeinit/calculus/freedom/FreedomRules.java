package safeinit.calculus.freedom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import safeinit.calculus.model.Properties;
import safeinit.calculus.model.Violations;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.StaticType;
import safeinit.calculus.typing.Typing;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Expression and statement typing of one body. What is wrong counts as committed and non-null. */
final class FreedomRules {
  private static final Reference PRINTABLE = new Reference(State.COMMITTED, true);
  private static final String CAST = "Test it against null, or cast it with `.nn`.";

  private final Typing typing;
  private final Violations violations;
  private final Member member;
  private final State self;

  /** The locals without a written type, which have the type of their first value. */
  private final Map<Variable, Reference> inferred = new HashMap<>();

  private Flow flow = new Flow();

  FreedomRules(Typing typing, Violations violations, Member member, State self) {
    this.member = member;
    this.typing = typing;
    this.violations = violations;
    this.self = self;
  }

  void method() {
    define(member, Reference.of(typing.of(member)), "The result of ");
  }

  /** Gives what is known at its end. A superclass's constructor has assigned its fields (5.5). */
  Flow constructor() {
    ClassSymbol cls = member.owner();
    for (Body.ParentCall.Known parent : Parts.parentsOf(cls, typing.bodies())) {
      create(parent.site(), parent.constructor(), parent.arguments());
    }
    cls.linearization().stream()
        .skip(1)
        .flatMap(ancestor -> ancestor.declarations().members().stream())
        .forEach(flow::assign);
    for (Expr statement : Parts.statementsOf(cls, typing.bodies())) {
      if (statement instanceof Expr.Initialize initialize) {
        define(initialize.field(), storable(typing.of(initialize.field()), self), "The value of ");
        flow.assign(initialize.field());
      } else {
        typeOf(statement);
      }
    }
    return flow;
  }

  private void define(Member defined, Reference wanted, String what) {
    Expr body = typing.bodies().of(defined).main().body();
    if (typing.of(defined).type() == StaticType.Basic.UNIT) {
      typeOf(body);
    } else {
      pass(body, Site.nameOf(defined), wanted, what + Phrases.quoted(defined));
    }
  }

  private Reference typeOf(Expr expr) {
    if (expr instanceof Expr.This) {
      return new Reference(self, false);
    }
    if (expr instanceof Expr.Local local) { // TVAR
      Reference declared = typeOf(local.variable());
      return flow.isNonNull(local, typing) ? declared.nonNull() : declared;
    }
    if (expr instanceof Expr.Call call && !Typing.isSetter(call)) {
      return call(call);
    }
    if (expr instanceof Expr.New creation) {
      return create(creation.site(), creation.constructor(), creation.arguments());
    }
    if (expr instanceof Expr.LibraryCall call) {
      return prelude(call);
    }
    if (expr instanceof Expr.Branch branch) {
      return branch(branch);
    }
    if (expr instanceof Expr.Unchecked || perform(expr)) {
      return Reference.COMMITTED;
    }
    Reference last = Typing.isNull(expr) ? Reference.NULL : Reference.COMMITTED;
    for (Expr part : Parts.of(expr)) {
      last = typeOf(part);
    }
    return last;
  }

  /** False if the expression is no statement. */
  private boolean perform(Expr expr) {
    if (expr instanceof Expr.Let let) {
      Declaration local = typing.of(let.variable());
      if (local == null || local.isInferred()) {
        Reference value = typeOf(let.value());
        State state = value.state() == State.ANY ? State.COMMITTED : value.state();
        inferred.put(let.variable(), new Reference(state, value.nullable()));
      } else {
        store(let.variable().site(), let.variable(), let.value());
      }
    } else if (expr instanceof Expr.SetLocal set) {
      Variable variable = set.local().variable();
      boolean nullable = store(set.site(), variable, set.value()).nullable();
      flow.assign(variable, nullable);
    } else if (expr instanceof Expr.Assign assign) {
      assign(assign.site(), assign.receiver(), typing.of(assign.field()), assign.value());
      if (assign.receiver() instanceof Expr.This) {
        flow.assign(assign.field());
      }
    } else if (expr instanceof Expr.Call call) {
      assign(call.site(), call.receiver(), typing.targetOf(call), call.arguments().get(0));
    } else if (expr instanceof Expr.Loop loop) {
      flow.forgetAssignedIn(loop);
      Flow exit = test(loop.condition());
      typeOf(loop.body());
      flow = exit;
    } else {
      return false;
    }
    return true;
  }

  private Reference branch(Expr.Branch branch) {
    Flow otherwise = test(branch.condition());
    Reference one = typeOf(branch.then());
    Flow afterThen = flow;
    flow = otherwise;
    Reference other = typeOf(branch.otherwise());
    flow = flow.meet(afterThen);
    return branch.otherwise().equals(Expr.UNIT) ? other : one.join(other);
  }

  /** Goes on with the condition true, and gives what is known if it is false. */
  private Flow test(Expr condition) {
    Site site = Parts.siteOf(condition, Site.nameOf(member));
    pass(condition, site, new Reference(State.UNCLASSIFIED, false), "A condition");
    Flow otherwise = flow.given(condition, false, typing);
    flow = flow.given(condition, true, typing);
    return otherwise;
  }

  private Reference typeOf(Variable variable) {
    Declaration declaration = typing.of(variable);
    return inferred.getOrDefault(
        variable, declaration == null ? Reference.COMMITTED : Reference.of(declaration));
  }

  /** TVARASS. */
  private Reference store(Site site, Variable variable, Expr value) {
    return pass(value, site, typeOf(variable), "The value of " + Phrases.quoted(variable.name()));
  }

  /** TFLDASS. */
  private void assign(Site site, Expr receiver, Declaration field, Expr value) {
    State owner = dereference(site, typeOf(receiver), field.name());
    String where =
        owner == State.FREE || State.ofField(field) == State.COMMITTED
            ? ""
            : " of an object that is " + owner;
    pass(value, site, storable(field, owner), "A value for `" + field.name() + "`" + where);
  }

  /** Only a free object may be given what is not committed, and not in a committed-only field. */
  private static Reference storable(Declaration field, State owner) {
    return new Reference(
        owner == State.FREE ? State.ofField(field) : State.COMMITTED, field.type().isNullable());
  }

  private Reference call(Expr.Call call) {
    Reference receiver = typeOf(call.receiver());
    if (Typing.comparesReferences(call)) {
      call.arguments().forEach(this::typeOf);
      return Reference.COMMITTED;
    }
    Declaration target = typing.targetOf(call);
    String name = target.name();
    if (name.equals("nn")) { // TCAST
      return receiver.nonNull();
    }
    boolean comparison = name.equals("==") || name.equals("!=");
    State state = comparison ? receiver.state() : dereference(call.site(), receiver, name);
    if (target.isField()) {
      return read(call, target, state);
    }
    // An array holds committed values only, so its own state tells just whether it is filled.
    boolean ofArray = typing.typeOf(call.receiver()).nonNull() instanceof StaticType.Array;
    if (!ofArray && !state.conformsTo(State.ofReceiver(target))) { // TCALL
      violations.add(
          call.site(),
          "`"
              + name
              + "` needs a receiver that is "
              + State.ofReceiver(target)
              + ", but this one is "
              + state
              + ".",
          target.span() == null ? "" : "An `@unclassified def` takes any receiver.");
    }
    pass(call.site(), call.arguments(), target.parameters());
    return ofArray && name.equals("apply") ? Reference.read(target, state) : Reference.of(target);
  }

  /** TFLD, with the dataflow analysis for the fields of {@code this}. */
  private Reference read(Expr.Call call, Declaration field, State owner) {
    Reference read = Reference.read(field, owner);
    if (!(call.receiver() instanceof Expr.This receiver)) {
      return read;
    }
    boolean inConstructor = member.kind() == Member.Kind.CONSTRUCTOR;
    boolean parameter = inConstructor && isOwnParameter(call, receiver, field);
    boolean assigned =
        (inConstructor || flow.isAssigned(Objects.requireNonNull(field.member())))
            && !field.type().isNullable()
            && Properties.unassignedTarget(
                    typing, receiver.cls(), call.selector(), flow::isAssigned)
                .isEmpty();
    return new Reference(
        parameter && assigned ? State.ofType(field) : read.state(),
        read.nullable() && !assigned && !flow.isNonNull(call, typing));
  }

  /**
   * A bare name is the constructor's parameter, which can be free; {@code this.name} is a field.
   */
  private boolean isOwnParameter(Expr.Call call, Expr.This receiver, Declaration field) {
    return field.kind() == Declaration.Kind.VAL
        && typing.parametersOf(receiver.cls()).contains(field)
        && typing.locate(call.site()).equals(typing.locate(receiver.site()))
        && typing.substitutions().stream()
            .filter(other -> other.required().equals(field))
            .allMatch(other -> State.ofType(other.provided()) == State.ofType(field));
  }

  private State dereference(Site site, Reference receiver, String name) {
    if (receiver.nullable()) {
      violations.add(site, "The receiver of `" + name + "` may be null.", CAST);
    }
    return receiver.state();
  }

  /** TCREATE: the commitment point, if all the arguments are committed. */
  private Reference create(Site site, Member constructor, List<Expr> arguments) {
    boolean committed = pass(site, arguments, typing.parametersOf(constructor.owner()));
    return new Reference(committed ? State.COMMITTED : State.FREE, false);
  }

  /** A new array of non-null references holds nulls, so it is unclassified (5.2). */
  private Reference prelude(Expr.LibraryCall call) {
    StaticType element =
        typing.typeOf(call) instanceof StaticType.Array array ? array.element() : null;
    boolean sized = typing.isSizedArray(call);
    Reference wanted =
        element == null || (element.isNullable() && !sized) ? PRINTABLE : Reference.COMMITTED;
    call.arguments().forEach(part -> pass(part, call.site(), wanted, "What the prelude gets"));
    boolean unfilled = sized && element != null && !element.isNullable() && !element.isValue();
    return new Reference(unfilled ? State.UNCLASSIFIED : State.COMMITTED, false);
  }

  /** Whether all the arguments are committed. */
  private boolean pass(Site site, List<Expr> arguments, List<Declaration> parameters) {
    boolean committed = true;
    for (int i = 0; i < arguments.size(); i++) {
      Declaration parameter = parameters.get(i);
      String what =
          parameter.span() == null ? "The operand" : "The argument for `" + parameter.name() + "`";
      committed &=
          pass(arguments.get(i), site, Reference.of(parameter), what).state().isCommitted();
    }
    return committed;
  }

  private Reference pass(Expr value, Site around, Reference wanted, String what) {
    Reference found = typeOf(value);
    if (found.conformsTo(wanted)) {
      return found;
    }
    Site site = Parts.siteOf(value, around);
    if (found.state().conformsTo(wanted.state())) {
      violations.add(
          site,
          what + " must not be null, but this may be.",
          Typing.isNull(value) ? "Add `| Null` to its type." : CAST);
    } else {
      violations.add(
          site,
          what + " must be " + wanted.state() + ", but this is " + found.state() + ".",
          "An `@unclassified` parameter takes any object, and so does a free object's `@unclassified var`.");
    }
    return Reference.COMMITTED;
  }
}
