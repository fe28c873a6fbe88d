package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import safeinit.query.Engine;
import safeinit.query.Query;
import safeinit.query.Table;
import safeinit.source.LineStarts;
import safeinit.source.Span;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;

/**
 * The names that are visible at one place: a level's own, its imports so far, and the outer ones.
 */
public final class Scope {
  private static final Namespace<Path> TERMS =
      new Namespace<>(Names::termInScope, Import::term, lookups -> lookups.terms);
  private static final Namespace<TypeName> TYPES =
      new Namespace<>(Names::type, Import::type, lookups -> lookups.types);

  /** So few are tried faster than they are looked up. */
  private static final int FEW_IMPLICITS = 8;

  /** Scopes outlive their version of the file, so they hold neither its text nor its tree. */
  private record Text(LineStarts lines, List<Span> localDefinitions) {}

  private final @Nullable Scope outer;
  private final SourceUnit unit;
  private final Text text;
  private final Names names;

  /** The latest first. */
  private final List<Import> imports;

  private final @Nullable ClassSymbol home;

  /** Whether no block lies around it, whose names may still be changing. */
  private final boolean settled;

  private @Nullable Lookups lookups;

  /** Shared by the scopes that are known to mean the same, which need not hold on to each other. */
  private @Nullable Object meaning;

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
    this.text =
        outer == null
            ? new Text(unit.tree().file().lines().starts(), unit.tree().localDefinitions())
            : outer.text;
    this.settled = (outer == null || outer.settled) && !(names instanceof LocalNames);
    boolean costly = !imports.isEmpty() || names instanceof ClassNames;
    this.lookups = settled && costly ? new Lookups() : null;
  }

  static Scope root(SourceUnit unit) {
    return new Scope(null, unit, new RootNames(unit), List.of(), null);
  }

  /**
   * Where a class's parameters and the arguments of its parents are: it has no {@code this} yet.
   */
  public static Scope before(ClassSymbol cls) {
    ClassSymbol.Source source = cls.source();
    Names parameters = TypeParameterNames.of(cls, source.tree().typeParameters());
    return new Scope(source.scope(), cls.unit(), parameters, List.of(), cls.outer());
  }

  /** The start of a class's body. */
  public static Scope inside(ClassSymbol cls) {
    ClassSymbol.Source source = cls.source();
    Template.Self self = source.tree().template().self();
    List<String> parameters =
        source.tree().typeParameters().stream().map(each -> each.name().text()).toList();
    Names members =
        new ClassNames(
            cls, self == null ? null : self.name(), new TypeParameterNames(cls, parameters));
    return new Scope(source.scope(), cls.unit(), members, List.of(), cls);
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

  /** Of the text that the trees in this scope were parsed from. */
  public LineStarts lines() {
    return text.lines();
  }

  /** Of the same text. */
  public List<Span> localDefinitions() {
    return text.localDefinitions();
  }

  /**
   * Whether every name means here what it meant in a scope of an earlier text. If so, this takes
   * over what that one has looked up.
   */
  boolean takesOverFrom(Scope older) {
    // All the members of a class ask this of the same two scopes.
    if ((meaning == null || meaning != older.meaning) && !meansTheSameAs(older)) {
      return false;
    }
    older.meaning = Objects.requireNonNullElseGet(older.meaning, Object::new);
    meaning = older.meaning;
    lookups = older.lookups;
    return true;
  }

  private boolean meansTheSameAs(Scope older) {
    boolean sameLevel =
        settled
            && home == older.home
            && names.equals(older.names)
            && imports.size() == older.imports.size();
    for (int i = 0; sameLevel && i < imports.size(); i++) {
      sameLevel = imports.get(i).readsLike(older.imports.get(i));
    }
    return sameLevel
        && (outer == null
            ? older.outer == null
            : older.outer != null && outer.takesOverFrom(older.outer));
  }

  /** The class whose instance code here runs on. */
  public @Nullable ClassSymbol home() {
    return home;
  }

  public @Nullable Path term(String name) {
    return name.equals("_root_") ? new Path.Package("") : find(name, TERMS);
  }

  public @Nullable TypeName type(String name) {
    return find(name, TYPES);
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

  /** Everything whose members are all imported, with or without source. */
  public List<Path> opened() {
    List<Path> opened = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      scope.imports.stream().map(Import::opened).filter(Objects::nonNull).forEach(opened::add);
    }
    return opened;
  }

  /** The same, but only by the imports inside the innermost class. */
  public List<Path> openedInClass() {
    List<Path> opened = opened();
    for (Scope scope = this; scope.outer != null; scope = scope.outer) {
      if (scope.names instanceof ClassNames) {
        return opened.subList(0, opened.size() - scope.outer.opened().size());
      }
    }
    return List.of();
  }

  /** The parameters and the definitions of blocks inside the innermost class, innermost first. */
  public List<LocalTerm> localTerms() {
    List<LocalTerm> terms = new ArrayList<>();
    for (Scope scope = this;
        scope != null && !(scope.names instanceof ClassNames);
        scope = scope.outer) {
      if (scope.names instanceof LocalNames locals) {
        terms.addAll(locals.terms());
      }
    }
    return terms;
  }

  /**
   * What the search for a name passes on its way out to the definition.
   *
   * @param classes those whose parents were searched in vain
   * @param libraryImport whether it passes a wildcard import without source that would hide the
   *     definition, if it had the name
   * @param yieldsToImports whether a wildcard import further in may hide the definition
   */
  public record Passed(List<ClassSymbol> classes, boolean libraryImport, boolean yieldsToImports) {
    static final Passed NOTHING = new Passed(List.of(), false, true);
  }

  public Passed passedBy(String name) {
    return lookups == null ? searchPassed(name) : lookups.passed.of(name);
  }

  private Passed searchPassed(String name) {
    // A wildcard import that rivals a definition or a named import would not have compiled.
    if (imports.stream().anyMatch(clause -> clause.term(name, true) != null)) {
      return new Passed(List.of(), false, false);
    }
    boolean opensLibrary = imports.stream().anyMatch(clause -> clause.openedLibrary() != null);
    Path defined = names.termInScope(name);
    if (defined != null) {
      boolean inOtherFile =
          names instanceof PackageNames
              && defined instanceof Path.Select select
              && select.alternatives().get(0).unit() != unit;
      return new Passed(List.of(), inOtherFile && opensLibrary, inOtherFile);
    }
    if (imports.stream().anyMatch(clause -> clause.term(name, false) != null)) {
      return Passed.NOTHING;
    }
    Passed beyond = outer == null ? Passed.NOTHING : outer.passedBy(name);
    return new Passed(
        names instanceof ClassNames inside
            ? Desugaring.concat(List.of(inside.cls()), beyond.classes())
            : beyond.classes(),
        beyond.libraryImport() || (opensLibrary && beyond.yieldsToImports()),
        beyond.yieldsToImports());
  }

  @Nullable Scope outer() {
    return outer;
  }

  /** Whether code here may use the member: a private one is for its class and the companion. */
  public boolean canAccess(Member member) {
    ClassSymbol owner = member.owner();
    if (!member.is(Member.Flag.PRIVATE) || owner.holdsPackageMembers() || unit.isCalculus()) {
      return true;
    }
    for (Scope level = this; level != null; level = level.outer) {
      ClassSymbol around =
          level.names instanceof ClassNames inside
              ? inside.cls()
              : level.names instanceof TypeParameterNames header ? header.cls() : null;
      if (around != null && (around == owner || around == owner.companion())) {
        return true;
      }
    }
    return false;
  }

  boolean canAccess(Path path) {
    return !(path instanceof Path.Select select)
        || select.alternatives().stream().anyMatch(this::canAccess);
  }

  /** Those of this level alone. */
  List<VisibleImplicit> implicits() {
    return lookups == null ? gatherImplicits() : lookups.implicits.get();
  }

  /**
   * Those of {@link #implicits} that {@linkplain ImplicitIndex#candidatesFor may serve}, or all if
   * they are few.
   */
  List<VisibleImplicit> implicitsFor(@Nullable ConversionGoal goal) {
    List<VisibleImplicit> all = implicits();
    return lookups == null || all.size() <= FEW_IMPLICITS
        ? all
        : lookups.index.get().candidatesFor(goal);
  }

  private List<VisibleImplicit> gatherImplicits() {
    List<VisibleImplicit> implicits = new ArrayList<>(0);
    names.implicits().forEach(path -> implicits.add(VisibleImplicit.of(path)));
    imports.forEach(clause -> implicits.addAll(clause.implicits()));
    return implicits;
  }

  /** Terms or types. */
  private record Namespace<T>(
      BiFunction<Names, String, @Nullable T> defined,
      ImportSearch<T> imported,
      Function<Lookups, Table<String, Optional<T>>> cache) {}

  private interface ImportSearch<T> {
    @Nullable T find(Import clause, String name, boolean explicit);
  }

  /**
   * All the members of a class or a file look the same names up, so each is a query of the scope.
   */
  private final class Lookups {
    final Engine engine = unit.program().engine();
    final Table<String, Optional<Path>> terms = tableOf(TERMS);
    final Table<String, Optional<TypeName>> types = tableOf(TYPES);
    final Table<String, Passed> passed =
        new Table<>(engine, Scope.this::searchPassed, Passed.NOTHING);
    final Query<List<VisibleImplicit>> implicits =
        new Query<>(engine, Scope.this::gatherImplicits, List::of);

    final Query<ImplicitIndex> index = new Query<>(engine, this::sharedIndex, this::sharedIndex);

    private ImplicitIndex sharedIndex() {
      return unit.program().implicitIndexes.of(implicits.get());
    }

    private <T> Table<String, Optional<T>> tableOf(Namespace<T> namespace) {
      return new Table<>(
          engine, name -> Optional.ofNullable(search(name, namespace)), Optional.empty());
    }
  }

  private <T> @Nullable T find(String name, Namespace<T> namespace) {
    return lookups == null
        ? search(name, namespace)
        : namespace.cache().apply(lookups).of(name).orElse(null);
  }

  /** Definitions win over imports, but what other files put in a package loses to them. */
  private <T> @Nullable T search(String name, Namespace<T> namespace) {
    boolean importsFirst =
        !imports.isEmpty() && names instanceof PackageNames owner && !owner.definesHere(name);
    T found = importsFirst ? null : namespace.defined().apply(names, name);
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; found == null && i < imports.size(); i++) {
        found = namespace.imported().find(imports.get(i), name, pass == 0);
      }
    }
    if (found == null && importsFirst) {
      found = namespace.defined().apply(names, name);
    }
    return found != null || outer == null ? found : outer.find(name, namespace);
  }
}
