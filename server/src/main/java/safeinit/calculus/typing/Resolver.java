package safeinit.calculus.typing;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.syntax.Name;

/** Finds what names refer to. */
final class Resolver {
  private final ClassTable table;
  private final Log log;

  Resolver(ClassTable table, Log log) {
    this.table = table;
    this.log = log;
  }

  @Nullable Declaration term(Name name, Environment environment) {
    log.put(log.alternatives, name.span(), () -> visible(environment));
    for (Environment level : environment.levels()) {
      Declaration found =
          level.cls == null ? level.terms.get(name.text()) : table.declared(level.cls, name.text());
      if (found != null) {
        checkOrder(name, found.span(), level);
        log.put(log.declarations, name.span(), found);
        return found;
      }
    }
    return environment.enclosing(null) == null
        ? null
        : Prelude.find(Prelude.OVERRIDABLE, name.text());
  }

  /** Reports a member that is missing or out of reach. */
  @Nullable Declaration member(StaticType owner, Name name, Environment environment) {
    log.put(log.alternatives, name.span(), () -> selectable(owner, environment));
    if (owner == StaticType.Basic.UNKNOWN) {
      return null;
    }
    Declaration found = table.member(owner, name.text());
    if (found == null) {
      log.error(name.span(), "`" + owner + "` has no member `" + name.text() + "`.");
      return null;
    }
    if (!isAccessible(found, environment)) {
      log.error(name.span(), "`" + name.text() + "` is private to `" + owner + "`.");
    }
    log.put(log.declarations, name.span(), found);
    return found;
  }

  /** A class that is to run must find the locals around it assigned; a mere type need not. */
  @Nullable ClassSymbol cls(Name name, Environment environment, boolean runs) {
    log.put(log.alternatives, name.span(), () -> visible(environment));
    for (Environment level : environment.levels()) {
      ClassSymbol found =
          level.cls == null ? level.classes.get(name.text()) : inner(level.cls, name);
      if (found != null) {
        if (runs) {
          checkOrder(name, found.source().tree().name().span(), level);
        }
        log.put(log.classNames, name.span(), found);
        return found;
      }
    }
    return null;
  }

  @Nullable ClassSymbol inner(ClassSymbol owner, Name name) {
    ClassSymbol found =
        ClassTable.innerClasses(owner)
            .filter(cls -> cls.name().equals(name.text()))
            .findFirst()
            .orElse(null);
    if (found != null) {
      log.put(log.classNames, name.span(), found);
    }
    return found;
  }

  private void checkOrder(Name use, @Nullable Span definition, Environment level) {
    if (definition != null && level.skipsValue(use.span(), definition)) {
      log.error(
          use.span(),
          "`" + use.text() + "` is used ahead of its definition, across a local value's.",
          "Move the definition above this line.");
    }
  }

  private static boolean isAccessible(Declaration declaration, Environment environment) {
    Member member = declaration.member();
    return member == null
        || !member.is(Member.Flag.PRIVATE)
        || environment.levels().stream()
            .map(level -> level.cls)
            .anyMatch(
                cls -> cls != null && (cls == member.owner() || cls == member.owner().companion()));
  }

  private List<Suggestion> visible(Environment environment) {
    List<Suggestion> found = new ArrayList<>();
    for (Environment level : environment.levels()) {
      if (level.cls != null) {
        found.addAll(declaredIn(new StaticType.Nominal(level.cls), environment));
      }
      level.terms.values().forEach(term -> found.add(Suggestion.of(term)));
      level.classes.values().forEach(cls -> found.add(Suggestion.of(cls)));
    }
    WrittenTypes.preludeNames().forEach(name -> found.add(new Suggestion(name, null, name)));
    return found;
  }

  private List<Suggestion> selectable(StaticType owner, Environment environment) {
    List<Suggestion> found = declaredIn(owner, environment);
    Prelude.membersOf(owner).forEach(member -> found.add(Suggestion.of(member)));
    return found;
  }

  private List<Suggestion> declaredIn(StaticType owner, Environment environment) {
    List<Suggestion> found = new ArrayList<>();
    for (Declaration member : table.members(owner)) {
      if (isAccessible(member, environment)) {
        found.add(Suggestion.of(member));
      }
    }
    if (owner instanceof StaticType.Nominal nominal) {
      ClassTable.innerClasses(nominal.cls()).forEach(cls -> found.add(Suggestion.of(cls)));
    }
    return found;
  }
}
