package safeinit.calculus.effects;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.Declaration;
import safeinit.calculus.typing.Parts;
import safeinit.calculus.typing.Typing;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Site;
import safeinit.core.Variable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** The first phase: expression typing, which gathers the effects of one piece of code. */
final class Inference {
  private static final Set<Potential> HOT = Set.of();

  final Set<Effect> effects = new LinkedHashSet<>();
  private final Typing typing;
  private final @Nullable ClassSymbol home;

  /** Whether cold parameters are locals here, as they are in the arguments for a parent. */
  private final boolean coldLocals;

  Inference(Typing typing, @Nullable ClassSymbol home, boolean coldLocals) {
    this.typing = typing;
    this.home = home;
    this.coldLocals = coldLocals;
  }

  static boolean isCold(@Nullable Declaration parameter) {
    return parameter != null && parameter.hasTypeAnnotated("cold");
  }

  Summary summarize(Routine routine) {
    Set<Potential> result = potentialsOf(typing.bodies().code(routine).body());
    Declaration declaration = typing.of(routine);
    return new Summary(
        effects, declaration != null && declaration.type().isPrimitive() ? HOT : result);
  }

  Set<Potential> potentialsOf(Expr expr) {
    if (expr instanceof Expr.This self) { // T-THIS
      return enclosing(self.site(), self.cls());
    }
    if (expr instanceof Expr.Local local) { // T-VAR
      return isColdParameter(local.variable()) ? Set.of(Potential.Root.COLD) : HOT;
    }
    if (expr instanceof Expr.Call call) {
      return call(call);
    }
    if (expr instanceof Expr.New creation) {
      return create(creation);
    }
    if (expr instanceof Expr.Invoke invoke) {
      return invoke(invoke);
    }
    if (expr instanceof Expr.Lambda lambda) {
      Summary body = new Inference(typing, home, coldLocals).summarize(lambda.routine());
      return body.effects().isEmpty() && body.potentials().isEmpty()
          ? HOT
          : Set.of(new Potential.Fun(body));
    }
    if (expr instanceof Expr.Branch branch) {
      potentialsOf(branch.condition());
      Set<Potential> either = new LinkedHashSet<>(potentialsOf(branch.then()));
      either.addAll(potentialsOf(branch.otherwise()));
      return branch.otherwise().equals(Expr.UNIT) ? HOT : either;
    }
    if (expr instanceof Expr.Unchecked || perform(expr)) {
      return HOT;
    }
    Set<Potential> last = HOT;
    for (Expr part : Parts.of(expr)) {
      last = potentialsOf(part);
    }
    return expr instanceof Expr.Loop ? HOT : last;
  }

  /** False if the expression is none of those that store or hand over a value. */
  private boolean perform(Expr expr) {
    if (expr instanceof Expr.Let let) { // Section 8.4.7
      promote(let.value(), let.variable().site(), Effect.Cause.LOCAL);
    } else if (expr instanceof Expr.SetLocal set) {
      promote(set.value(), set.site(), Effect.Cause.LOCAL);
    } else if (expr instanceof Expr.Assign assign) { // T-BLOCK
      potentialsOf(assign.receiver());
      promote(assign.value(), assign.site(), Effect.Cause.ASSIGNMENT);
    } else if (expr instanceof Expr.LibraryCall call) {
      call.arguments().forEach(argument -> promote(argument, call.site(), Effect.Cause.ARGUMENT));
    } else {
      return false;
    }
    return true;
  }

  private boolean isColdParameter(Variable variable) {
    Member member = variable.site().member();
    return member.kind() == Member.Kind.CONSTRUCTOR
        && typing.bodies().of(member).main().parameters().contains(variable)
        && isCold(typing.of(variable));
  }

  /** T-SEL and T-CALL. */
  private Set<Potential> call(Expr.Call call) {
    Set<Potential> receiver = potentialsOf(call.receiver());
    if (Typing.comparesReferences(call)) {
      call.arguments().forEach(this::potentialsOf);
      return HOT;
    }
    boolean setter = Typing.isSetter(call);
    for (Expr argument : call.arguments()) {
      promote(argument, call.site(), setter ? Effect.Cause.ASSIGNMENT : Effect.Cause.ARGUMENT);
    }
    String name = call.selector().name();
    if (setter || name.equals("nn")) {
      return setter ? HOT : receiver;
    }
    Selector selector =
        name.equals("==") || name.equals("!=") ? Selector.Named.of("equals") : call.selector();
    Target target =
        new Target.Selected(selector, call.arguments().size(), typing.targetOf(call).isField());
    Set<Potential> result = Summary.select(call.site(), receiver, target, effects);
    return typing.typeOf(call).isPrimitive() ? HOT : result;
  }

  private Set<Potential> invoke(Expr.Invoke invoke) {
    Site site = invoke.site();
    invoke.arguments().forEach(argument -> promote(argument, site, Effect.Cause.ARGUMENT));
    Set<Potential> owners = new LinkedHashSet<>(outerOf(site, invoke.outer()));
    if (coldLocals) {
      owners.add(Potential.Root.COLD);
    }
    Target target =
        new Target.Local(invoke.routine(), typing.bodies().code(invoke.routine()).name());
    return Summary.select(site, owners, target, effects);
  }

  /** T-NEW, with the helper init of both chapters. */
  private Set<Potential> create(Expr.New creation) {
    ClassSymbol cls = creation.constructor().owner();
    Set<Potential> outers = outerOf(creation.site(), creation.outer());
    boolean absorbing =
        pass(creation.site(), cls, creation.arguments()) || (coldLocals && cls.isLocal());
    if (outers.isEmpty()) {
      return absorbing ? Set.of(new Potential.Warm(cls, null, true)) : HOT;
    }
    Set<Potential> made = new LinkedHashSet<>();
    for (Potential outer : outers) {
      Potential warm = new Potential.Warm(cls, outer, absorbing);
      effects.add(new Effect.Use(creation.site(), warm, new Target.Constructor(cls)));
      made.add(warm);
    }
    return made;
  }

  /** Whether a cold parameter absorbs a potential. */
  boolean pass(Site site, ClassSymbol cls, List<Expr> arguments) {
    List<Declaration> parameters = typing.parametersOf(cls);
    boolean absorbing = false;
    for (int i = 0; i < arguments.size(); i++) {
      if (isCold(parameters.get(i))) {
        absorbing |= !potentialsOf(arguments.get(i)).isEmpty();
      } else {
        promote(arguments.get(i), site, Effect.Cause.CLASS_ARGUMENT);
      }
    }
    return absorbing;
  }

  Set<Potential> outerOf(Site site, Outer outer) {
    if (outer instanceof Outer.Instance instance) {
      return potentialsOf(instance.object());
    }
    return outer instanceof Outer.Lexical lexical ? enclosing(site, lexical.level()) : HOT;
  }

  /** The helper resolveThis of figure 8.4. */
  private Set<Potential> enclosing(Site site, @Nullable ClassSymbol level) {
    if (level == null || (level.isGlobalObject() && level != home)) {
      return HOT;
    }
    Set<Potential> found = Set.of(Potential.Root.THIS);
    for (ClassSymbol cls = home; cls != null && cls != level; cls = cls.outer()) {
      found = Summary.out(site, found, cls, effects);
    }
    return found;
  }

  private void promote(Expr value, Site around, Effect.Cause cause) {
    Site site = Parts.siteOf(value, around);
    potentialsOf(value).forEach(found -> effects.add(new Effect.Promotion(site, found, cause)));
  }
}
