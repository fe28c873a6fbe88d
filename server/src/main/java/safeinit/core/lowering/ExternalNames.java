package safeinit.core.lowering;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Path;
import safeinit.symbols.Type;
import safeinit.syntax.Term;

/** Guesses what a name means when no source declares it. */
final class ExternalNames {
  private ExternalNames() {}

  /**
   * Whether what is selected from this name is a static member, and not that of a computed value.
   */
  static boolean isNamespace(Path.External path, Term written, Context context) {
    String name = path.name();
    int dot = name.lastIndexOf('.');
    if (dot >= 0) {
      return Library.behaviour(Library.listed(name.substring(0, dot)), name.substring(dot + 1))
          == null;
    }
    return Library.behaviour(Library.PREDEF, name) == null
        && !(written instanceof Term.Ident
            && context.scope().term(name) == null
            && heirOf(name, context) != null);
  }

  /** The class around here that may inherit this unknown name from a parent without source. */
  static @Nullable ClassSymbol heirOf(String name, Context context) {
    List<ClassSymbol> around = context.scope().enclosingClasses();
    if (Library.universal(name) != null && !around.isEmpty()) {
      return around.get(0);
    }
    for (ClassSymbol cls : around) {
      if ((name.equals("copy") || name.startsWith("product"))
          && cls.linearization().stream().anyMatch(ClassSymbol::isCase)) {
        return cls;
      }
      for (String parent : cls.hierarchy().externalAncestors()) {
        String listed = Library.listed(parent);
        if (!listed.equals(Library.UNLISTED) && Library.behaviour(listed, name) != null) {
          return cls;
        }
      }
    }
    boolean elsewhere =
        Character.isUpperCase(name.charAt(0))
            || Library.behaviour(Library.PREDEF, name) != null
            || Library.isStandard(name)
            || Library.isRootPackage(name);
    return elsewhere
        ? null
        : around.stream().filter(ExternalNames::inheritsUnseen).findFirst().orElse(null);
  }

  private static boolean inheritsUnseen(ClassSymbol cls) {
    return cls.hierarchy().hasUnknownParent()
        || (cls.selfType() instanceof Type.Intersection both
            && both.parts().get(1).classes().isEmpty());
  }
}
