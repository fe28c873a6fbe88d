package safeinit.calculus.typing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;

/** The classes of the program, with their members' declarations and the names around them. */
final class ClassTable {
  private final Typer typer;
  private final Environment file = new Environment(null, null).with(Prelude.FUNCTIONS).nested();
  private final Map<Span, ClassSymbol> locals = new HashMap<>();
  private final Map<ClassSymbol, Environment> aroundLocals = new HashMap<>();
  private final Map<Member, Declaration> declarations = new HashMap<>();

  ClassTable(Typer typer, List<ClassSymbol> classes) {
    this.typer = typer;
    classes.stream()
        .filter(ClassSymbol::isLocal)
        .forEach(cls -> locals.put(cls.source().tree().span(), cls));
  }

  void enterTopLevel(ClassSymbol cls) {
    if (cls.holdsPackageMembers()) {
      cls.declarations().members().forEach(member -> typer.enter(of(member), file));
    } else {
      enter(cls, file);
    }
  }

  /** Null if the lowering did not get to the definition, which is then in an erroneous place. */
  @Nullable ClassSymbol enterLocal(Span definition, Environment around) {
    ClassSymbol cls = locals.get(definition);
    if (cls != null) {
      aroundLocals.put(cls, around);
      if (!cls.isAnonymous()) {
        enter(cls, around);
      }
    }
    return cls;
  }

  private void enter(ClassSymbol cls, Environment environment) {
    Name name = cls.source().tree().name();
    if (cls.isObject()) {
      Declaration.Source source = new Declaration.Source(name.span(), Modifiers.NONE, null, null);
      typer.enter(
          new Declaration(
              name.text(),
              Declaration.Kind.OBJECT,
              null,
              source,
              () -> new StaticType.Nominal(cls)),
          environment);
    } else if (environment.classes.putIfAbsent(name.text(), cls) != null) {
      typer.definedTwice(name.span(), name.text());
    }
  }

  Environment around(ClassSymbol cls) {
    ClassSymbol owner = cls.owner();
    return owner != null ? inside(owner) : aroundLocals.getOrDefault(cls, file);
  }

  Environment inside(ClassSymbol cls) {
    return new Environment(around(cls), cls);
  }

  List<Declaration> parametersOf(ClassSymbol cls) {
    return cls.declarations().parameters().stream().map(this::of).toList();
  }

  Declaration of(Member member) {
    Declaration known = declarations.get(member);
    if (known == null) {
      known = declare(member);
      declarations.put(member, known);
    }
    return known;
  }

  private Declaration declare(Member member) {
    Declaration.Kind kind =
        switch (member.kind()) {
          case VAL -> Declaration.Kind.VAL;
          case VAR -> Declaration.Kind.VAR;
          case LAZY -> Declaration.Kind.LAZY;
          case OBJECT -> Declaration.Kind.OBJECT;
          case METHOD, CONSTRUCTOR -> Declaration.Kind.METHOD;
        };
    Declaration declaration =
        typer.definitions.declare(member.source().tree(), kind, member, () -> scopeOf(member));
    if (member.objectClass() != null) {
      declaration.settle(new StaticType.Nominal(member.objectClass()));
    }
    return declaration;
  }

  Environment scopeOf(Member member) {
    return member.is(Member.Flag.PARAMETER) ? around(member.owner()) : inside(member.owner());
  }

  @Nullable Declaration declared(ClassSymbol cls, String name) {
    List<Member> members = cls.members().named(name);
    return members.isEmpty() ? null : of(members.get(0));
  }

  @Nullable Declaration member(StaticType type, String name) {
    Declaration found = null;
    if (type.nonNull() instanceof StaticType.Nominal nominal) {
      found = declared(nominal.cls(), name);
    } else if (type.nonNull() instanceof StaticType.Structural structural) {
      found = Prelude.find(structural.members(), name);
    }
    return found != null ? found : Prelude.find(Prelude.membersOf(type), name);
  }

  /** Without the prelude's. An overridden member comes after its override. */
  List<Declaration> members(StaticType type) {
    if (type.nonNull() instanceof StaticType.Nominal nominal) {
      return nominal.cls().linearization().stream()
          .flatMap(cls -> cls.declarations().members().stream())
          .map(this::of)
          .toList();
    }
    return type.nonNull() instanceof StaticType.Structural structural
        ? structural.members()
        : List.of();
  }

  /** Own and inherited. */
  static Stream<ClassSymbol> innerClasses(ClassSymbol cls) {
    return cls.linearization().stream()
        .flatMap(ancestor -> ancestor.declarations().classes().stream())
        .filter(inner -> !inner.isObject());
  }
}
