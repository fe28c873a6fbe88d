package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.TypeParameter;

/**
 * The names that are visible at one place: a level's own, its imports so far, and the outer ones.
 */
public final class Scope {
  private final @Nullable Scope outer;
  private final SourceUnit unit;
  private final Names names;

  /** The latest first. */
  private final List<Import> imports;

  private final @Nullable ClassSymbol home;

  private Scope(
      @Nullable Scope outer,
      SourceUnit unit,
      Names names,
      List<Import> imports,
      @Nullable ClassSymbol home) {
    this.outer = outer;
    this.unit = unit;
    this.names = names;
    this.imports = imports;
    this.home = home;
  }

  static Scope root(SourceUnit unit) {
    return new Scope(null, unit, new RootNames(unit), List.of(), null);
  }

  /**
   * Where a class's parameters and the arguments of its parents are: it has no {@code this} yet.
   */
  public static Scope before(ClassSymbol cls) {
    ClassSymbol.Source source = cls.source();
    Names parameters = new TypeParameterNames(cls, source.tree().typeParameters());
    return new Scope(source.scope(), cls.unit(), parameters, List.of(), cls.outer());
  }

  /** The start of a class's body. */
  public static Scope inside(ClassSymbol cls) {
    ClassSymbol.Source source = cls.source();
    Template.Self self = source.tree().template().self();
    Names members = new ClassNames(cls, self == null ? null : self.name());
    Scope scope = new Scope(source.scope(), cls.unit(), members, List.of(), cls);
    List<TypeParameter> parameters = source.tree().typeParameters();
    return parameters.isEmpty() ? scope : scope.nested(new TypeParameterNames(cls, parameters));
  }

  public Scope nested(Names inner) {
    return new Scope(this, unit, inner, List.of(), home);
  }

  public Scope importing(Statement.Import clause) {
    return new Scope(
        outer, unit, names, Desugaring.concat(List.of(new Import(clause, this)), imports), home);
  }

  public SourceUnit unit() {
    return unit;
  }

  /** The class whose instance code here runs on. */
  public @Nullable ClassSymbol home() {
    return home;
  }

  public @Nullable Path term(String name) {
    return find(name, Names::term, Import::term);
  }

  public @Nullable TypeName type(String name) {
    return find(name, Names::type, Import::type);
  }

  /** The classes that the place is written in, innermost first. */
  public List<ClassSymbol> enclosingClasses() {
    List<ClassSymbol> classes = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      if (scope.names instanceof ClassNames inside) {
        classes.add(inside.cls());
      }
    }
    return classes;
  }

  /** The packages and objects without source whose members are all imported. */
  public List<String> openedLibraries() {
    List<String> opened = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      for (Import clause : scope.imports) {
        String library = clause.openedLibrary();
        if (library != null) {
          opened.add(library);
        }
      }
    }
    return opened;
  }

  @Nullable Scope outer() {
    return outer;
  }

  /** Those of this level alone. */
  List<Path> implicits() {
    List<Path> implicits = names.implicits();
    for (Import clause : imports) {
      List<Path> imported = clause.implicits();
      implicits = imported.isEmpty() ? implicits : Desugaring.concat(implicits, imported);
    }
    return implicits;
  }

  private interface ImportSearch<T> {
    @Nullable T find(Import clause, String name, boolean explicit);
  }

  /** Definitions win over imports, but what other files put in a package loses to them. */
  private <T> @Nullable T find(
      String name, BiFunction<Names, String, @Nullable T> defined, ImportSearch<T> imported) {
    for (Scope scope = this; scope != null; scope = scope.outer) {
      boolean importsFirst =
          !scope.imports.isEmpty()
              && scope.names instanceof PackageNames owner
              && !owner.definesHere(name);
      T found = importsFirst ? null : defined.apply(scope.names, name);
      for (int pass = 0; pass < 2; pass++) {
        for (int i = 0; found == null && i < scope.imports.size(); i++) {
          found = imported.find(scope.imports.get(i), name, pass == 0);
        }
      }
      if (found == null && importsFirst) {
        found = defined.apply(scope.names, name);
      }
      if (found != null) {
        return found;
      }
    }
    return null;
  }
}
