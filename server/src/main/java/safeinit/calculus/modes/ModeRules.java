package safeinit.calculus.modes;

import static safeinit.calculus.modes.Mode.Plain.HOT;
import static safeinit.calculus.modes.Mode.Plain.WARM;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import safeinit.calculus.model.Properties;
import safeinit.calculus.model.Violations;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.StaticType;
import safeinit.calculus.typing.Typing;
import safeinit.core.Expr;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.finding.Phrases;
import safeinit.symbols.Member;

/** Expression typing, for code whose {@code this} has one mode. What is wrong counts as hot. */
final class ModeRules {
  private static final String ONLY_HOT = "Hand it over once construction has ended.";

  private final Typing typing;
  private final Violations violations;
  private final Mode self;

  /** The locals without a written type, which have the mode of their first value. */
  private final Map<Variable, Mode> inferred = new HashMap<>();

  ModeRules(Typing typing, Violations violations, Mode self) {
    this.typing = typing;
    this.violations = violations;
    this.self = self;
  }

  void define(Member member) {
    Declaration declaration = typing.of(member);
    Expr body = typing.bodies().of(member).main().body();
    if (declaration.type() == StaticType.Basic.UNIT) {
      modeOf(body);
    } else {
      String what = member.isField() ? "The value of " : "The result of ";
      pass(body, Site.nameOf(member), Mode.of(declaration), what + Phrases.quoted(member), true);
    }
  }

  Mode modeOf(Expr expr) {
    if (expr instanceof Expr.This) { // T-THIS
      return self;
    }
    if (expr instanceof Expr.Local local) { // T-VAR
      return modeOf(local.variable());
    }
    if (expr instanceof Expr.Call call) {
      return call(call);
    }
    if (expr instanceof Expr.New creation) {
      return construct(creation.site(), creation.constructor(), creation.arguments());
    }
    if (expr instanceof Expr.Branch branch) {
      modeOf(branch.condition());
      Mode joined = modeOf(branch.then()).join(modeOf(branch.otherwise()));
      return branch.otherwise().equals(Expr.UNIT) ? HOT : joined;
    }
    if (expr instanceof Expr.Unchecked || perform(expr)) {
      return HOT;
    }
    Mode last = HOT;
    for (Expr part : Parts.of(expr)) {
      last = modeOf(part);
    }
    return expr instanceof Expr.Loop ? HOT : last;
  }

  /** False if the expression is none of those that store or hand over a value. */
  private boolean perform(Expr expr) {
    if (expr instanceof Expr.Let let) {
      Declaration local = typing.of(let.variable());
      if (local == null || local.isInferred()) {
        inferred.put(let.variable(), modeOf(let.value()));
      } else {
        store(let.variable().site(), let.variable(), let.value());
      }
    } else if (expr instanceof Expr.SetLocal set) {
      store(set.site(), set.local().variable(), set.value());
    } else if (expr instanceof Expr.Assign assign) {
      assign(
          assign.site(), assign.receiver(), new Selector.Virtual(assign.field()), assign.value());
    } else if (expr instanceof Expr.Call call) {
      Selector field = Selector.Named.of(Typing.fieldName(call.selector().name()));
      assign(call.site(), call.receiver(), field, call.arguments().get(0));
    } else if (expr instanceof Expr.LibraryCall call) {
      call.arguments()
          .forEach(part -> pass(part, call.site(), HOT, "What the prelude gets", false));
    } else {
      return false;
    }
    return true;
  }

  private Mode modeOf(Variable variable) {
    Declaration declaration = typing.of(variable);
    return inferred.getOrDefault(variable, declaration == null ? HOT : Mode.of(declaration));
  }

  private void store(Site site, Variable variable, Expr value) {
    pass(value, site, modeOf(variable), "The value of " + Phrases.quoted(variable.name()), true);
  }

  /** T-BLOCK: the field must be readable, and the value hot. */
  private void assign(Site site, Expr receiver, Selector field, Expr value) {
    checkAssigned(site, modeOf(receiver), field);
    pass(value, site, HOT, "A value that is assigned to `" + field.name() + "`", false);
  }

  private Mode call(Expr.Call call) {
    if (Typing.isSetter(call)) {
      perform(call);
      return HOT;
    }
    Mode receiver = modeOf(call.receiver());
    if (Typing.comparesReferences(call)) {
      call.arguments().forEach(this::modeOf);
      return HOT;
    }
    Declaration target = typing.targetOf(call);
    if (target.name().equals("nn")) {
      return receiver;
    }
    if (target.isField()) { // T-SELHOT, T-SELWARM, T-SELOBJ
      boolean readable = checkAssigned(call.site(), receiver, call.selector());
      return readable && !receiver.isHot() ? Mode.of(target) : HOT;
    }
    Mode wanted = Mode.ofReceiver(target); // T-INVOKE
    if (!receiver.conformsTo(wanted)) {
      violations.add(
          call.site(),
          "`"
              + target.name()
              + "` needs a "
              + wanted
              + " receiver, but this one is "
              + receiver
              + ".",
          target.span() == null ? ONLY_HOT : "Make it a `" + annotationFor(receiver) + " def`.");
    }
    Mode arguments =
        pass(call.site(), call.arguments(), target.parameters(), target.span() != null);
    return receiver.isHot() && arguments.isHot() ? HOT : Mode.of(target);
  }

  private boolean checkAssigned(Site site, Mode owner, Selector field) {
    String name = Phrases.quoted(field.name());
    if (owner instanceof Mode.Partial partial) {
      Optional<Member> missing =
          Properties.unassignedTarget(typing, partial.cls(), field, partial.assigned()::contains);
      missing.ifPresent(
          target ->
              violations.add(
                  site,
                  name + " is not among the fields that are assigned at this point.",
                  target.owner() == partial.cls()
                      ? "Move its declaration above this use."
                      : Phrases.quoted(target.owner()) + " defines it, and its body runs later."));
      return missing.isEmpty();
    }
    if (!owner.conformsTo(WARM)) {
      violations.add(
          site,
          "The object is cold, so its " + name + " may not be assigned yet.",
          "Only the fields of a warm or hot object can be used.");
    }
    return owner.conformsTo(WARM);
  }

  /** T-NEW: it goes by the modes of the arguments, not by those of the parameters. */
  Mode construct(Site site, Member constructor, List<Expr> arguments) {
    return pass(site, arguments, typing.parametersOf(constructor.owner()), true).isHot()
        ? HOT
        : WARM;
  }

  private Mode pass(
      Site site, List<Expr> arguments, List<Declaration> parameters, boolean written) {
    Mode joined = HOT;
    for (int i = 0; i < arguments.size(); i++) {
      Declaration parameter = parameters.get(i);
      String what =
          written ? "The argument for `" + parameter.name() + "`" : "What the prelude gets";
      joined = joined.join(pass(arguments.get(i), site, Mode.of(parameter), what, written));
    }
    return joined;
  }

  /** T-SUB. {@code annotatable} if the programmer can ask for less. */
  private Mode pass(Expr value, Site around, Mode wanted, String what, boolean annotatable) {
    Mode found = modeOf(value);
    if (found.conformsTo(wanted)) {
      return found;
    }
    violations.add(
        Parts.siteOf(value, around),
        what + " must be " + wanted + ", but this is " + found + ".",
        annotatable ? "Annotate its type `" + annotationFor(found) + "`." : ONLY_HOT);
    return HOT;
  }

  private static String annotationFor(Mode mode) {
    return mode == WARM ? "@warm" : "@cold";
  }
}
