package safeinit.evaluation;

import java.util.List;
import safeinit.core.Constant;
import safeinit.core.Expr;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Subtyping;
import safeinit.symbols.Type;

/** Which values pass a type test. */
final class Casts {
  private Casts() {}

  static boolean admits(Type type, Atom atom) {
    if (type instanceof Type.Intersection both) {
      return both.parts().stream().allMatch(part -> admits(part, atom));
    }
    if (type instanceof Type.Of of) {
      if (atom instanceof Atom.Instance instance) {
        return instance.cls().derivesFrom(of.cls())
            || (of.cls().isCompiled() && instance.cls().hierarchy().hasUnknownParent());
      }
      if (atom instanceof Atom.Known known
          && !known.constant().equals(Constant.NULL)
          && (of.cls().isObject() || of.cls().isCase())) {
        return false;
      }
      // A lambda may implement a trait.
      return atom instanceof Atom.Closure
          ? of.cls().isAbstract()
          : !(atom instanceof Atom.Container) || of.cls().isCompiled() || isCollection(of.cls());
    }
    if (!(type instanceof Type.External external) || Subtyping.isTop(type)) {
      return true;
    }
    boolean closed =
        Subtyping.isPrimitive(type)
            || Library.isCollection(Library.listed(external.name()))
            || type.isNumbered("Tuple");
    if (atom instanceof Atom.Instance instance) {
      return !closed
          || (!Subtyping.isPrimitive(type) && instance.cls().hierarchy().hasLibraryParent());
    }
    return atom instanceof Atom.Closure
        ? !closed
        : !(atom instanceof Atom.Container && Subtyping.isPrimitive(type));
  }

  /** How many of a case's first tests are sure to hold, if it starts with a test of the type. */
  static int sureTests(Expr.Match match, Expr.Case branch, Values<? extends Atom> scrutinee) {
    List<Expr> tests = branch.tests();
    int first = !tests.isEmpty() && startsObject(tests.get(0)) ? 1 : 0;
    boolean sure =
        first < tests.size()
            && tests.get(first) instanceof Expr.Let let
            && let.value() instanceof Expr.Cast cast
            && cast.value() instanceof Expr.Local tested
            && tested.variable().equals(match.variable())
            && cast.type() instanceof Type.Of of
            && !of.cls().isCompiled()
            && !scrutinee.isEmpty()
            && scrutinee.all(atom -> atom instanceof Atom.Instance && admits(cast.type(), atom));
    int count = sure ? first + 1 : 0;
    // What is left of the pattern may only give the value names.
    while (sure
        && count < tests.size()
        && tests.get(count) instanceof Expr.Let name
        && name.value() instanceof Expr.Local) {
      count++;
    }
    return count;
  }

  /** A pattern that names an object evaluates it before the test. */
  private static boolean startsObject(Expr test) {
    return test instanceof Expr.Block block && block.statements().get(0) instanceof Expr.Global;
  }

  /** Repeated arguments are a library's sequence, even where the library has source. */
  private static boolean isCollection(ClassSymbol cls) {
    return Library.isCollection(Library.listed(cls.qualifiedName()));
  }
}
