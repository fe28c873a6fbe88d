package safeinit.generated;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import safeinit.calculus.evidence.Dice;
import safeinit.generated.Member.Modifier;
import safeinit.generated.Template.Kind;

/**
 * Chooses well-typed expressions. It avoids the plainest faults unless the dice dare, but knows
 * nothing of what a call will do: only a run tells whether a program is faulty.
 */
final class Expressions {
  /** No value of the wanted type can be made here, so the program has to be begun again. */
  static final class DeadEnd extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private record Typed(Expr expr, Type type) {}

  private record Choice<T>(int weight, Supplier<Optional<T>> attempt) {}

  private final Dice dice;
  private final Outline outline;
  private final Definitions definitions;
  private final boolean hasImplicit;

  Expressions(Dice dice, Outline outline, Definitions definitions) {
    this.dice = dice;
    this.outline = outline;
    this.definitions = definitions;
    this.hasImplicit =
        outline
            .all()
            .flatMap(template -> template.members().stream())
            .anyMatch(member -> member.type() == Type.Basic.TAG);
  }

  Expr of(Type type, Scope scope) {
    if (type instanceof Type.Basic basic) {
      return switch (basic) {
        case TEXT -> text(scope);
        case FUNCTION -> function(scope);
        case TAG -> new Expr.Call(new Expr.Name("new Tag"), List.of(text(scope.deeper())));
      };
    }
    return instance(actual -> outline.conforms(actual, type), scope)
        .orElseThrow(DeadEnd::new)
        .expr();
  }

  Statement statement(Scope scope) {
    Optional<Typed> variable =
        dice.percent(60)
            ? use(member -> member.kind() == Member.Kind.VAR, scope)
            : Optional.empty();
    return new Statement.Evaluate(
        variable.isPresent()
            ? new Expr.Assign(variable.get().expr(), new Expr.Literal(Monitor.ASSIGNED))
            : new Expr.Select(text(scope.deeper()), "length"));
  }

  Expr call(Expr function, List<Parameter> parameters, Scope scope) {
    // A companion that extends its class cannot use the default arguments, which are its members.
    boolean isOwnCompanion = function.equals(new Expr.Name(scope.header()));
    List<Expr> arguments = new ArrayList<>();
    for (Parameter parameter : parameters) {
      if (!parameter.hasDefault() || isOwnCompanion || dice.percent(35)) {
        boolean isByName = parameter.passing() == Parameter.Passing.BY_NAME;
        arguments.add(of(parameter.type(), isByName ? scope.deeper().delayed() : scope.deeper()));
      }
    }
    return parameters.isEmpty() ? function : new Expr.Call(function, arguments);
  }

  private Expr text(Scope scope) {
    Scope deeper = scope.deeper();
    int compound = scope.depth() > 0 ? 1 : 0;
    List<Choice<Expr>> choices =
        List.of(
            new Choice<>(8, () -> Optional.of(new Expr.Literal("a"))),
            new Choice<>(
                30, () -> use(member -> member.type() == Type.Basic.TEXT, scope).map(Typed::expr)),
            new Choice<>(hasImplicit ? 3 : 0, () -> Optional.of(summonedText())),
            new Choice<>(
                5 * compound, () -> Optional.of(new Expr.Concat(text(deeper), text(deeper)))),
            new Choice<>(6 * compound, () -> application(scope)),
            new Choice<>(3 * compound, () -> Optional.of(block(deeper))),
            new Choice<>(2 * compound, () -> match(deeper)));
    return firstOf(choices).orElseThrow();
  }

  private Optional<Expr> application(Scope scope) {
    // Without `apply`, Scala 2 would take the empty list for a method's implicit one.
    boolean namesApply = dice.percent(30);
    return use(
            member ->
                member.type() == Type.Basic.FUNCTION
                    && (namesApply || !member.is(Modifier.TAKES_TAG)),
            scope)
        .map(function -> namesApply ? new Expr.Select(function.expr(), "apply") : function.expr())
        .map(function -> new Expr.Call(function, List.of()));
  }

  private Expr summonedText() {
    return new Expr.Select(
        new Expr.Name(outline.isScala3() ? "summon[Tag]" : "implicitly[Tag]"), "text");
  }

  private Expr function(Scope scope) {
    Optional<Typed> known =
        dice.percent(30)
            ? use(member -> member.type() == Type.Basic.FUNCTION, scope)
            : Optional.empty();
    return known.map(Typed::expr).orElseGet(() -> new Expr.Lambda(text(scope.deeper().delayed())));
  }

  private Expr block(Scope scope) {
    if (dice.percent(30)) {
      return new Expr.Block(statement(scope), text(scope));
    }
    // Among a parent's arguments, Scala 3 may take a local method or lazy val for a use of `this`.
    Member.Kind kind =
        scope.header().isEmpty()
            ? dice.pick(List.of(Member.Kind.VAL, Member.Kind.LAZY_VAL, Member.Kind.DEF))
            : Member.Kind.VAL;
    Scope inside = kind == Member.Kind.VAL ? scope : scope.delayed();
    Typed value =
        (dice.percent(40) ? instance(this::canBeWritten, inside) : Optional.<Typed>empty())
            .orElseGet(
                () ->
                    dice.percent(30)
                        ? new Typed(function(inside), Type.Basic.FUNCTION)
                        : new Typed(text(inside), Type.Basic.TEXT));
    Member local = new Member("local" + dice.serial(), kind, value.type(), 0);
    return new Expr.Block(
        new Statement.MemberDefinition(local, Map.of(), Optional.of(value.expr())),
        text(scope.with(List.of(local))));
  }

  private boolean canBeWritten(Type type) {
    return !isOfKind(type, Kind.OBJECT) && outline.templateOf(type).isPresent();
  }

  private Optional<Expr> match(Scope scope) {
    return instance(type -> isOfKind(type, Kind.CASE_CLASS), scope)
        .filter(value -> !templateOf(value).name().equals(scope.header()))
        .map(
            value -> {
              Template data = templateOf(value);
              List<Member> parts =
                  data.parameters().stream()
                      .map(
                          part ->
                              new Member("part" + dice.serial(), Member.Kind.VAL, part.type(), 0))
                      .toList();
              List<Expr> names =
                  parts.stream().<Expr>map(part -> new Expr.Name(part.name())).toList();
              return new Expr.Match(
                  value.expr(),
                  new Expr.Call(new Expr.Name(data.name()), names),
                  text(scope.with(parts)));
            });
  }

  private Optional<Typed> instance(Predicate<Type> wanted, Scope scope) {
    return firstOf(
        List.of(
            new Choice<>(2, () -> self(wanted, scope)),
            new Choice<>(2, () -> global(wanted, scope)),
            new Choice<>(
                8,
                () ->
                    use(
                        member ->
                            member.type() instanceof Type.Instance && wanted.test(member.type()),
                        scope)),
            new Choice<>(4, () -> construction(wanted, scope)),
            new Choice<>(2, () -> anonymous(wanted, scope)),
            new Choice<>(scope.depth() > 0 ? 1 : 0, () -> copy(wanted, scope))));
  }

  private Optional<Typed> self(Predicate<Type> wanted, Scope scope) {
    List<Typed> selves = new ArrayList<>();
    for (Template self : scope.selves()) {
      Template named =
          self.kind() == Kind.ANONYMOUS ? self.parents().get(self.parents().size() - 1) : self;
      if (wanted.test(named.type())) {
        selves.add(new Typed(scope.thisOf(self), named.type()));
      }
    }
    return anyOf(selves);
  }

  /** Mostly an object above the code, since two that use each other are often a cycle. */
  private Optional<Typed> global(Predicate<Type> wanted, Scope scope) {
    boolean looksBelow = dice.percent(scope.isDelayed() ? 10 : 5);
    String own =
        scope.selves().isEmpty()
            ? scope.header()
            : scope.selves().get(scope.selves().size() - 1).name();
    return anyOf(
            outline.topLevel().stream()
                .takeWhile(template -> looksBelow || !template.name().equals(own))
                .filter(template -> template.kind() == Kind.OBJECT && wanted.test(template.type()))
                .filter(object -> !isHiddenByHeader(object, scope))
                .toList())
        .map(object -> new Typed(new Expr.Name(object.name()), object.type()));
  }

  private Optional<Typed> construction(Predicate<Type> wanted, Scope scope) {
    List<Template> classes =
        outline
            .all()
            .filter(cls -> cls.kind().isConstructible() && wanted.test(cls.type()))
            .filter(cls -> canConstruct(cls, scope) && pathTo(cls, scope).isPresent())
            .toList();
    return anyOf(classes)
        .map(
            cls -> {
              String keyword = cls.kind() == Kind.CASE_CLASS && dice.percent(75) ? "" : "new ";
              Expr name = new Expr.Name(keyword + pathTo(cls, scope).orElseThrow());
              return new Typed(
                  cls.parameters().isEmpty()
                      ? new Expr.Call(name, List.of())
                      : call(name, cls.parameters(), scope),
                  cls.type());
            });
  }

  /** The parents of a companion may not use it, as its class's default arguments would. */
  private static boolean canConstruct(Template cls, Scope scope) {
    return cls.rank() < scope.rank() && !cls.name().equals(scope.header()) && scope.depth() > -4;
  }

  /** An inner class needs an outer instance. */
  private Optional<String> pathTo(Template cls, Scope scope) {
    Template outer = outline.outerOf(cls).orElse(null);
    if (outer == null) {
      return Optional.of(cls.name());
    }
    if (outer.kind() == Kind.OBJECT) {
      return Optional.of(outer.name() + "." + cls.name())
          .filter(path -> !outer.name().equals(scope.header()));
    }
    return scope.selves().stream()
        .filter(self -> self.conformsTo(outer.type()))
        .findFirst()
        .map(self -> scope.thisOf(self).name() + "." + cls.name());
  }

  /**
   * safeinit checks an anonymous class even in code that never runs, so it stands only where it
   * does.
   */
  private Optional<Typed> anonymous(Predicate<Type> wanted, Scope scope) {
    if (scope.isDelayed()
        || scope.depth() < 2
        || !scope.header().isEmpty()
        || scope.selves().get(0).kind() == Kind.ANONYMOUS) {
      return Optional.empty();
    }
    return anyOf(
            outline.topLevel().stream()
                .filter(parent -> parent.kind().isExtensible() && wanted.test(parent.type()))
                .filter(
                    parent ->
                        parent.rank() + 1 < scope.rank()
                            && !parent.name().endsWith(Declarations.LEAST_SUBCLASS))
                .toList())
        .map(parent -> new Typed(definitions.anonymous(parent, scope), parent.type()));
  }

  private Optional<Typed> copy(Predicate<Type> wanted, Scope scope) {
    return instance(type -> wanted.test(type) && isOfKind(type, Kind.CASE_CLASS), scope.deeper())
        .filter(original -> canConstruct(templateOf(original), scope))
        .map(
            original -> {
              Parameter changed = dice.pick(templateOf(original).parameters());
              Expr argument =
                  new Expr.Assign(
                      new Expr.Name(changed.name()), of(changed.type(), scope.deeper()));
              return new Typed(
                  new Expr.Call(new Expr.Select(original.expr(), "copy"), List.of(argument)),
                  original.type());
            });
  }

  /** Reads or calls a local or a member. */
  private Optional<Typed> use(Predicate<Member> wanted, Scope scope) {
    Predicate<Member> usable = wanted.and(member -> canUse(member, scope)).and(cautious(scope));
    return firstOf(
        List.of(
            new Choice<>(
                14,
                () ->
                    anyOf(scope.locals().stream().filter(usable).toList())
                        .map(local -> new Typed(new Expr.Name(local.name()), local.type()))),
            new Choice<>(
                10, () -> anyOf(scope.selves()).flatMap(self -> ownMember(self, usable, scope))),
            new Choice<>(1, () -> superMember(usable, scope)),
            new Choice<>(1, () -> methodOfAnyObject(usable, scope)),
            new Choice<>(scope.depth() > 0 ? 8 : 0, () -> otherMember(usable, scope))));
  }

  /** The arguments of a class's parents may name no object that is, or extends, that class. */
  private static boolean isHiddenByHeader(Template object, Scope scope) {
    return object.name().equals(scope.header())
        || object.conformsTo(new Type.Instance(scope.header()));
  }

  private boolean canUse(Member member, Scope scope) {
    boolean isCalled = member.kind() == Member.Kind.DEF || member.type() == Type.Basic.FUNCTION;
    return (!isCalled || member.rank() < scope.rank())
        && (member.parameters().isEmpty() || scope.depth() > 0)
        && !(member.kind() == Member.Kind.OBJECT
            && isHiddenByHeader(outline.templateOf(member.type()).orElseThrow(), scope));
  }

  private Optional<Typed> ownMember(Template self, Predicate<Member> usable, Scope scope) {
    return anyOf(self.visible().stream().filter(usable).toList())
        .map(
            member -> {
              // Scala 3 rejects a bare name that is both inherited and defined further out.
              boolean isAmbiguous =
                  scope.selves().stream().filter(other -> has(other, member)).count() > 1;
              Expr name =
                  isAmbiguous || (!member.is(Modifier.PRIVATE) && dice.percent(15))
                      ? new Expr.Select(scope.thisOf(self), member.name())
                      : new Expr.Name(member.name());
              return new Typed(call(name, member.parameters(), scope), member.type());
            });
  }

  private static boolean has(Template template, Member member) {
    return template.visible().stream().anyMatch(other -> other.name().equals(member.name()));
  }

  /** Delayed code may well use a val below it: that is a fault only if something runs it early. */
  private Predicate<Member> cautious(Scope scope) {
    if (dice.dares() && dice.percent(35)) {
      return member -> true;
    }
    boolean looksBelow = scope.isDelayed() && dice.percent(30);
    return member -> {
      boolean isField = member.kind() == Member.Kind.VAL || member.kind() == Member.Kind.VAR;
      return scope.pending().contains(member.name())
          ? looksBelow && isField
          : scope.isDelayed() || !member.is(Modifier.ABSTRACT);
    };
  }

  /** In a trait, {@code super} may come to mean a val, unless the method has parameters. */
  private Optional<Typed> superMember(Predicate<Member> usable, Scope scope) {
    if (!scope.header().isEmpty()) {
      return Optional.empty();
    }
    Template self = scope.selves().get(0);
    return anyOf(
            Template.inherited(self.parents()).stream()
                .filter(member -> member.kind() == Member.Kind.DEF && !member.is(Modifier.ABSTRACT))
                .filter(member -> self.kind() != Kind.TRAIT || member.takesArguments())
                .filter(usable)
                .toList())
        .map(
            member ->
                new Typed(
                    call(new Expr.Name("super." + member.name()), member.parameters(), scope),
                    member.type()));
  }

  /** A method may read no field, and then closes a cycle of objects in which nothing is null. */
  private Optional<Typed> methodOfAnyObject(Predicate<Member> usable, Scope scope) {
    return anyOf(
            outline.topLevel().stream()
                .filter(object -> object.kind() == Kind.OBJECT && !isHiddenByHeader(object, scope))
                .filter(
                    object ->
                        !scope.selves().contains(object)
                            && scope.selves().stream().anyMatch(self -> self.kind() == Kind.OBJECT))
                .toList())
        .flatMap(
            object ->
                anyOf(
                        object.members().stream()
                            .filter(
                                member ->
                                    member.kind() == Member.Kind.DEF
                                        && !member.is(Modifier.PRIVATE))
                            .filter(usable)
                            .toList())
                    .map(
                        method ->
                            new Typed(
                                call(
                                    new Expr.Name(object.name() + "." + method.name()),
                                    method.parameters(),
                                    scope),
                                method.type())));
  }

  private Optional<Typed> otherMember(Predicate<Member> usable, Scope scope) {
    Predicate<Member> selectable = usable.and(member -> !member.is(Modifier.PRIVATE));
    Predicate<Type> hasOne =
        type ->
            outline.templateOf(type).stream()
                .flatMap(cls -> cls.visible().stream())
                .anyMatch(selectable);
    Scope deeper = scope.deeper();
    List<Choice<Typed>> receivers =
        List.of(
            new Choice<>(4, () -> global(hasOne, deeper)),
            new Choice<>(10, () -> use(member -> hasOne.test(member.type()), deeper)),
            new Choice<>(2, () -> construction(hasOne, deeper)));
    return firstOf(receivers)
        .map(
            receiver -> {
              Member member =
                  dice.pick(templateOf(receiver).visible().stream().filter(selectable).toList());
              return new Typed(
                  call(new Expr.Select(receiver.expr(), member.name()), member.parameters(), scope),
                  member.type());
            });
  }

  private Template templateOf(Typed instance) {
    return outline.templateOf(instance.type()).orElseThrow();
  }

  private boolean isOfKind(Type type, Kind kind) {
    return outline.templateOf(type).filter(template -> template.kind() == kind).isPresent();
  }

  private <T> Optional<T> anyOf(List<T> candidates) {
    return candidates.isEmpty() ? Optional.empty() : Optional.of(dice.pick(candidates));
  }

  /** Draws choices by weight until one succeeds. */
  private <T> Optional<T> firstOf(List<Choice<T>> choices) {
    List<Choice<T>> left = new ArrayList<>(choices);
    for (int total = left.stream().mapToInt(Choice::weight).sum(); total > 0; ) {
      int index = 0;
      for (int roll = dice.below(total); roll >= left.get(index).weight(); index++) {
        roll -= left.get(index).weight();
      }
      Choice<T> choice = left.remove(index);
      total -= choice.weight();
      Optional<T> result = choice.attempt().get();
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }
}
