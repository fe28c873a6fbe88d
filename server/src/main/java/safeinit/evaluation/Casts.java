package safeinit.evaluation;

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
        return instance.cls().derivesFrom(of.cls());
      }
      // A lambda may implement a trait.
      return atom instanceof Atom.Closure
          ? of.cls().isAbstract()
          : !(atom instanceof Atom.Container) || isCollection(of.cls());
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
          || (!Subtyping.isPrimitive(type) && instance.cls().hierarchy().hasUnknownParent());
    }
    return atom instanceof Atom.Closure
        ? !closed
        : !(atom instanceof Atom.Container && Subtyping.isPrimitive(type));
  }

  /** Repeated arguments are a library's sequence, even where the library has source. */
  private static boolean isCollection(ClassSymbol cls) {
    return Library.isCollection(Library.listed(cls.qualifiedName()));
  }
}
