package safeinit.calculus.typing;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import safeinit.calculus.typing.StaticType.Basic;
import safeinit.finding.Phrases;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Desugaring;
import safeinit.symbols.Member;
import safeinit.syntax.Definition;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;

/** T-CLASS and T-OBJECT: checks a class's parents, its body, and what overrides what. */
final class Classes {
  private final Typer typer;
  private final ClassTable table;
  private final Log log;

  Classes(Typer typer) {
    this.typer = typer;
    this.table = typer.table;
    this.log = typer.log;
  }

  void check(ClassSymbol cls) {
    Definition.Class tree = cls.source().tree();
    Span name = tree.name().span();
    if (cls.isEnum()) {
      log.foreign(name, "enums");
    }
    if (cls.isEnum() || (cls.companion() != null && cls.companion().isEnum())) {
      return;
    }
    typer.definitions.checkHeader(
        tree.name(), tree.modifiers(), tree.typeParameters(), tree.clauses());
    if (cls.isTrait() && !tree.clauses().isEmpty()) {
      log.foreign(name, "trait parameters");
    }
    if (tree.template().self() != null || !tree.template().early().isEmpty()) {
      log.foreign(name, "self types or early definitions");
    }
    if (!cls.isAnonymous() && !cls.isObject()) {
      log.put(log.classNames, name, cls);
      if (WrittenTypes.preludeNames().anyMatch(cls.name()::equals)) {
        log.error(name, "`" + cls.name() + "` is a type of the prelude.", "Choose another name.");
      }
    }
    checkParents(cls, tree.template().parents());
    checkBody(cls, tree.template().body());
    new Overrides(typer, cls).check();
  }

  private void checkParents(ClassSymbol cls, List<Template.Parent> parents) {
    Environment environment = table.around(cls).with(table.parametersOf(cls));
    ClassSymbol superclass = null;
    for (int i = 0; i < parents.size(); i++) {
      Template.Parent parent = parents.get(i);
      StaticType type = typer.types.resolve(parent.type(), environment, true);
      if (type instanceof StaticType.Nominal nominal) {
        superclass = i == 0 && !nominal.cls().isTrait() ? nominal.cls() : superclass;
        String objection = objection(cls, nominal.cls(), superclass);
        if (objection != null) {
          log.error(parent.span(), objection);
        } else if (!cls.isTrait()) {
          typer.calls.construct(parent.span(), nominal.cls(), parent.arguments(), environment);
        } else if (!parent.arguments().isEmpty()) {
          log.error(parent.span(), "A trait passes no arguments to its parents.");
        }
      } else if (type != Basic.UNKNOWN
          && (type != Basic.ANY_REF || !parent.arguments().isEmpty())) {
        log.error(parent.span(), "`" + type + "` cannot be extended.");
      }
    }
  }

  /** {@code superclass} is the class that is written first among the parents, if one is. */
  private static @Nullable String objection(
      ClassSymbol cls, ClassSymbol parent, @Nullable ClassSymbol superclass) {
    String name = Phrases.quoted(parent);
    if (parent == cls || !cls.derivesFrom(parent)) {
      return name
          + " cannot be a parent here: the inheritance is a circle, or its path starts at a parameter.";
    }
    if (parent.isFinal()) {
      return name + " is final.";
    }
    if (!parent.isTrait()) {
      return parent == superclass ? null : name + " is a class, so it must be the first parent.";
    }
    ClassSymbol needed = parent.hierarchy().superclass();
    ClassSymbol actual = superclass != null ? superclass : cls.hierarchy().superclass();
    boolean suits =
        needed == null
            || actual == null
            || (actual.derivesFrom(needed)
                && (superclass != null
                    || cls.isTrait()
                    || actual.declarations().parameters().isEmpty()));
    return suits
        ? null
        : name
            + " needs "
            + Phrases.quoted(Objects.requireNonNull(needed))
            + " as the first parent.";
  }

  private void checkBody(ClassSymbol cls, List<Statement> body) {
    Environment inside = table.inside(cls);
    for (Statement statement : body) {
      typer.definitions.checkForm(statement);
      if (statement instanceof Term term) {
        typer.terms.infer(term, inside);
      }
    }
    Environment names = inside.nested();
    for (Member member : cls.declarations().members()) {
      // The fields that a pattern stands for are reported with it.
      if (member.name().startsWith(Desugaring.PATTERN_FIELD)) {
        return;
      }
      typer.enter(table.of(member), names);
      if (member.objectClass() == null) {
        typer.definitions.checkMember(
            member.source().tree(), table.of(member), table.scopeOf(member));
      }
    }
    for (ClassSymbol inner : cls.declarations().classes()) {
      if (!inner.isObject() && names.classes.put(inner.name(), inner) != null) {
        typer.definedTwice(inner.source().tree().name().span(), inner.name());
      }
      check(inner);
    }
  }
}
