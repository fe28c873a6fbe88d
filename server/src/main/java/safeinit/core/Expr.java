package safeinit.core;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/**
 * An expression of the core language. Parts are evaluated from left to right.
 *
 * <p>Lowered code takes much of the heap, so its lists are copied into their most compact form.
 */
public sealed interface Expr {
  Expr UNIT = new Literal(Term.Literal.Kind.UNIT, "");
  Expr UNKNOWN = new Unknown();

  record Literal(Term.Literal.Kind kind, String text) implements Expr {}

  /** A finished value that the sources do not explain. */
  record Unknown() implements Expr {}

  /** The instance that the code runs on, or one around it. */
  record This(Site site, ClassSymbol cls) implements Expr {}

  /** A global object, which this starts if it has not been started. */
  record Global(Site site, ClassSymbol object) implements Expr {}

  /** {@code level} is the class that the declaring code runs on. */
  record Local(Site site, Variable variable, @Nullable ClassSymbol level) implements Expr {}

  record Let(Variable variable, Expr value) implements Expr {}

  record SetLocal(Site site, Local local, Expr value) implements Expr {}

  /** A method call or a field read; which it is depends on the receiver's class. */
  record Call(Site site, Expr receiver, Selector selector, List<Expr> arguments) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** A static method or a constructor without source; the owner is the library table's name. */
  record LibraryCall(Site site, String owner, String name, List<Expr> arguments) implements Expr {
    public LibraryCall {
      arguments = List.copyOf(arguments);
    }
  }

  /** A call of a local method, or of the code for a default argument. */
  record Invoke(Site site, Routine routine, Outer outer, List<Expr> arguments) implements Expr {
    public Invoke {
      arguments = List.copyOf(arguments);
    }
  }

  record New(Site site, Member constructor, Outer outer, List<Expr> arguments) implements Expr {
    public New {
      arguments = List.copyOf(arguments);
    }
  }

  record Assign(Site site, Expr receiver, Member field, Expr value) implements Expr {}

  /** In a constructor: runs the field's initializer, and so assigns the field. */
  record Initialize(Member field) implements Expr {}

  /** A function value, or a by-name argument. */
  record Lambda(Site site, Routine routine) implements Expr {}

  /** Evaluates a by-name argument; any other value stays as it is. */
  record Force(Site site, Expr delayed) implements Expr {}

  record Block(List<Expr> statements) implements Expr {
    public Block {
      statements = List.copyOf(statements);
    }
  }

  record Branch(Expr condition, Expr then, Expr otherwise) implements Expr {}

  record Loop(Expr condition, Expr body) implements Expr {}

  /** Any of the cases may run, with the scrutinee in the variable. */
  record Match(Site site, Variable variable, Expr scrutinee, List<Case> cases) implements Expr {}

  /** Its body cannot run if one of the tests that are casts has no value. */
  record Case(List<Expr> tests, Expr body) {
    public Case {
      tests = List.copyOf(tests);
    }
  }

  /** Keeps the objects that can have the type. */
  record Cast(Expr value, Type type) implements Expr {}

  record Try(Expr body, Variable caught, Expr handler, Expr finalizer) implements Expr {}

  record Throw(Site site, Expr exception) implements Expr {}

  /** From inside a lambda, the value goes through the method's {@link Code#returned}. */
  record Return(Site site, Expr value, @Nullable Local through) implements Expr {}

  record Region(Site site, Expr body) implements Expr {}

  /** An argument whose abstract value is kept to this height. */
  record Widen(Expr argument, int height) implements Expr {}

  /** Code that runs here only if the assumption holds. All other code is known to. */
  record Assumed(Assumption assumption, Expr body) implements Expr {}

  /** The programmer vouches for it. */
  record Unchecked(Expr body) implements Expr {}

  static Expr block(List<Expr> before, Expr result) {
    if (before.isEmpty()) {
      return result;
    }
    List<Expr> statements = new ArrayList<>(before);
    statements.add(result);
    return new Block(statements);
  }
}
