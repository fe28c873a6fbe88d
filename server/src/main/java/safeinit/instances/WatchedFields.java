package safeinit.instances;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Expr;
import safeinit.core.Outer;
import safeinit.core.Routine;
import safeinit.core.Selector;
import safeinit.core.Subexpressions;
import safeinit.evaluation.DelayedInit;
import safeinit.library.Library;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Finds the fields that might be read before they are assigned. Once those are assigned, the
 * default mode has nothing left to find in a construction.
 *
 * <p>For a class with a name, these are all its fields. But only an anonymous class's own code can
 * name the fields that it adds. If it names one only after its definition, as most do, that field
 * is safe whatever else runs:
 *
 * <pre>{@code
 * new Fixture { val block = mine(); val chain = grow(block); verify(chain) }
 * }</pre>
 *
 * <p>So a suite with a thousand such tests does not follow the whole application for each of them.
 */
final class WatchedFields {
  private final Bodies bodies;

  /** The names that a class's code calls without knowing their declaration. */
  private final Derivation<ClassSymbol, Set<String>> undeclaredNames;

  WatchedFields(Engine engine, Bodies bodies) {
    this.bodies = bodies;
    this.undeclaredNames =
        new Derivation<>(
            engine,
            cls -> {
              Mentions mentions = new Mentions(cls);
              mentions.addClass(cls);
              return Set.copyOf(mentions.names);
            });
  }

  /** The fields of the class that need not be watched. */
  Set<Member> safeIn(ClassSymbol cls) {
    if (!cls.isAnonymous()
        || cls.declarations().members().stream().noneMatch(Member::isField)
        || mayLibraryReadByName(cls)) {
      return Set.of();
    }
    Body constructor = bodies.of(cls.constructor());
    Mentions mentions = new Mentions(cls);
    // These could run at any time.
    cls.declarations().members().stream()
        .filter(member -> !member.isField())
        .forEach(mentions::addMember);
    cls.declarations().classes().forEach(mentions::addClass);
    constructor.locals().forEach(mentions::addClass);
    Set<Member> safe = new HashSet<>();
    Expr code = constructor.main().body();
    for (Expr statement : code instanceof Expr.Block block ? block.statements() : List.of(code)) {
      if (statement instanceof Expr.Initialize initialize) {
        Member field = initialize.field();
        mentions.addMember(field);
        if (!mentions.include(field) && !mayAncestorRead(cls, field)) {
          safe.add(field);
        }
      } else {
        mentions.add(statement);
      }
    }
    return safe;
  }

  private static boolean mayLibraryReadByName(ClassSymbol cls) {
    return DelayedInit.isExtendedBy(cls)
        || cls.hierarchy().externalAncestors().stream()
            .map(Library::listed)
            .anyMatch(parent -> Library.isCollection(parent) || Library.callback(parent) != null);
  }

  /** An ancestor can name a field that overrides its own member, or that of an unknown parent. */
  private boolean mayAncestorRead(ClassSymbol cls, Member field) {
    return field.is(Member.Flag.OVERRIDE)
        || cls.members().named(field.name()).size() > 1
        || (cls.hierarchy().hasUnknownParent()
            && cls.linearization().stream()
                .anyMatch(part -> part != cls && undeclaredNames.of(part).contains(field.name())));
  }

  /** What some code of a class reads, assigns or calls. */
  private final class Mentions {
    private final ClassSymbol cls;
    private final Set<Member> members = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private final Set<Routine> entered = new HashSet<>();

    /** Whoever gets {@code this} could read any field through a structural type. */
    private boolean passesThis;

    Mentions(ClassSymbol cls) {
      this.cls = cls;
    }

    boolean include(Member field) {
      return passesThis
          || members.contains(field)
          || names.contains(field.name())
          || names.contains(field.name() + "_=");
    }

    void addClass(ClassSymbol inner) {
      inner.declarations().constructors().forEach(this::addMember);
      inner.declarations().members().forEach(this::addMember);
      inner.declarations().classes().forEach(this::addClass);
    }

    void addMember(Member member) {
      Body body = bodies.of(member);
      body.routines().forEach((index, code) -> add(code.body()));
      body.opening().early().forEach(this::add);
      body.opening().calls().forEach(call -> Subexpressions.of(call).forEach(this::add));
      body.locals().forEach(this::addClass);
    }

    void add(Expr expr) {
      List<Expr> parts = Subexpressions.of(expr);
      if (expr instanceof Expr.Call call) {
        if (call.selector() instanceof Selector.Virtual virtual) {
          members.add(virtual.member());
        } else {
          names.add(call.selector().name());
        }
        parts = call.receiver() instanceof Expr.This ? call.arguments() : parts;
      } else if (expr instanceof Expr.Assign assign) {
        members.add(assign.field());
        parts = assign.receiver() instanceof Expr.This ? List.of(assign.value()) : parts;
      } else if (expr instanceof Expr.This self) {
        passesThis |= self.cls() == cls;
      } else if (expr instanceof Expr.Lambda lambda) {
        enter(lambda.routine());
      } else if (expr instanceof Expr.Invoke invoke) {
        if (invoke.outer() instanceof Outer.Lexical) {
          enter(invoke.routine());
        }
        parts = isThis(invoke.outer()) ? invoke.arguments() : parts;
      } else if (expr instanceof Expr.New creation && isThis(creation.outer())) {
        parts = creation.arguments();
      }
      parts.forEach(this::add);
    }

    private void enter(Routine routine) {
      if (entered.add(routine)) {
        add(bodies.code(routine).body());
      }
    }
  }

  private static boolean isThis(Outer outer) {
    return outer instanceof Outer.Instance instance && instance.object() instanceof Expr.This;
  }
}
