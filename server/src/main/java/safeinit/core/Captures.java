package safeinit.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * What a lambda, a local method or a local class uses of the code around it. Keeping no more than
 * that makes abstract values smaller, and more of them equal.
 *
 * @param variables those that it declares itself may be among them
 * @param self whether it needs the {@code this} around it
 */
public record Captures(Set<Variable> variables, boolean self) {
  public static final Captures NONE = new Captures(Set.of(), false);

  public static Captures of(Routine routine, Bodies bodies) {
    Code code = bodies.code(routine);
    Collector collector = new Collector(bodies, code.home());
    collector.visit(code.body());
    return new Captures(collector.variables, collector.self);
  }

  /** An instance keeps its outer whether or not it is used. */
  public static Captures of(ClassSymbol cls, Bodies bodies) {
    Collector collector = new Collector(bodies, null);
    collector.visit(cls);
    return new Captures(collector.variables, true);
  }

  private static final class Collector {
    final Set<Variable> variables = new HashSet<>();
    boolean self;
    private final Bodies bodies;
    private final @Nullable ClassSymbol home;

    Collector(Bodies bodies, @Nullable ClassSymbol home) {
      this.bodies = bodies;
      this.home = home;
    }

    void visit(ClassSymbol cls) {
      List<Member> members = new ArrayList<>(cls.declarations().constructors());
      members.addAll(cls.declarations().members());
      for (Member member : members) {
        Body body = bodies.of(member);
        body.routines().values().forEach(code -> visit(code.body()));
        for (Body.ParentCall call : body.opening().calls()) {
          Subexpressions.of(call).forEach(this::visit);
          if (call instanceof Body.ParentCall.Known known && known.constructor().owner() != cls) {
            instantiates(known.constructor(), known.outer());
          }
        }
      }
      cls.declarations().classes().forEach(this::visit);
    }

    void visit(Expr expr) {
      if (expr instanceof Expr.Local local) {
        variables.add(local.variable());
        self |= local.level() != home;
      } else if (expr instanceof Expr.This) {
        self = true;
      } else if (expr instanceof Expr.Lambda lambda) {
        add(bodies.captures(lambda.routine()));
      } else if (expr instanceof Expr.Invoke invoke
          && invoke.outer() instanceof Outer.Lexical lexical) {
        add(bodies.captures(invoke.routine()));
        self |= lexical.level() != home;
      } else if (expr instanceof Expr.New creation) {
        instantiates(creation.constructor(), creation.outer());
      }
      Subexpressions.of(expr).forEach(this::visit);
    }

    private void instantiates(Member constructor, Outer outer) {
      if (outer instanceof Outer.Lexical) {
        add(bodies.captures(constructor.owner()));
      }
    }

    private void add(Captures other) {
      variables.addAll(other.variables());
      self |= other.self();
    }
  }
}
