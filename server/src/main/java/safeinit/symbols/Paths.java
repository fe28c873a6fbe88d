package safeinit.symbols;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.library.Library;
import safeinit.syntax.Term;

/** Resolves the stable paths of imports and types. */
public final class Paths {
  private Paths() {}

  public static Path resolve(Term term, Scope scope) {
    if (term instanceof Term.Ident ident) {
      Path found = scope.term(ident.name());
      return found != null ? found : unknownName(ident.name(), scope);
    }
    if (term instanceof Term.Select select) {
      Path qualifier = resolve(select.qualifier(), scope);
      Path found = Names.of(qualifier, scope.unit()).term(select.name().text());
      return found != null ? found : unknownMember(qualifier, select.name().text());
    }
    ClassSymbol cls =
        term instanceof Term.This self
            ? enclosing(self.qualifier(), scope)
            : term instanceof Term.Super parent ? enclosing(parent.qualifier(), scope) : null;
    return cls != null ? new Path.This(cls) : new Path.External("");
  }

  /** The class that {@code this} or {@code Qualifier.this} means. */
  public static @Nullable ClassSymbol enclosing(@Nullable String qualifier, Scope scope) {
    for (ClassSymbol cls : scope.enclosingClasses()) {
      if (qualifier == null || cls.name().equals(qualifier)) {
        return cls;
      }
    }
    return null;
  }

  /** A name that no source defines. A wildcard import may tell which library class it is. */
  public static Path.External unknownName(String name, Scope scope) {
    if (Library.dependsOnImports(name)) {
      for (String library : scope.openedLibraries()) {
        if (Library.has(library, name)) {
          return new Path.External(library + "." + name);
        }
      }
    }
    for (String library :
        !name.isEmpty() && Character.isLowerCase(name.charAt(0))
            ? scope.openedLibraries()
            : List.<String>of()) {
      ClassSymbol object = scope.unit().program().compiled().objectBehind(library);
      if (object != null && !object.declarations().named(name).isEmpty()) {
        return new Path.External(library + "." + name);
      }
    }
    // Any library that is opened here may have a `Module` or a `Process` of its own.
    boolean inJavaLang =
        !isInTable(name)
            && scope.unit().program().compiled().classes().has("java.lang", name)
            && !scope.unit().program().compiled().classes().has("scala", name)
            && !Subtyping.isPrimitive(Type.named(name))
            && scope.openedLibraries().isEmpty();
    return new Path.External(inJavaLang ? "java.lang." + name : name);
  }

  private static boolean isInTable(String name) {
    return Library.isMarker(name) || !Library.listed(name).equals(Library.UNLISTED);
  }

  public static Path.External unknownMember(Path owner, String name) {
    String prefix =
        owner instanceof Path.Package named
            ? named.name()
            : owner instanceof Path.External external ? external.name() : "?";
    // A box such as `java.lang.Long` is not the Scala class of that name.
    boolean predefined =
        prefix.equals("scala")
            || (prefix.equals("java.lang")
                && isInTable(name)
                && !CompiledSymbols.hidesJavaClass(name)
                && (name.equals("String") || !Subtyping.isPrimitive(Type.named(name))));
    return new Path.External(
        predefined && Character.isUpperCase(name.charAt(0))
            ? name
            : Packages.qualify(prefix, name));
  }

  static String nameOf(Path path) {
    if (path instanceof Path.Select select) {
      return select.alternatives().get(0).name();
    }
    if (path instanceof Path.Global global) {
      return global.object().name();
    }
    return path instanceof Path.Local local ? local.term().name() : "";
  }
}
