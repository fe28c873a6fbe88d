package safeinit.symbols;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import safeinit.compiled.CompiledClasses;
import safeinit.compiled.CompiledFile;
import safeinit.library.Library;
import safeinit.query.Table;

/**
 * The symbols of a program's compiled libraries.
 *
 * <p>A compiled class is an ordinary symbol, with one exception. The standard classes that the
 * library table describes keep the {@link Type.External} names by which the table knows them, with
 * or without a jar. Their symbols stand behind those names, and answer what the table does not.
 */
public final class CompiledSymbols {
  private final Program program;
  private final CompiledClasses classes;
  private final Map<CompiledFile, SourceUnit> units = new ConcurrentHashMap<>();
  private final Map<String, List<String>> holderNames = new ConcurrentHashMap<>();
  private final Table<String, Optional<ClassSymbol>> behindTypes;
  private final Table<String, Optional<ClassSymbol>> behindTerms;

  CompiledSymbols(Program program, CompiledClasses classes) {
    this.program = program;
    this.classes = classes;
    behindTypes = new Table<>(program.engine(), this::findClass, Optional.empty());
    behindTerms = new Table<>(program.engine(), this::findObject, Optional.empty());
  }

  public CompiledClasses classes() {
    return classes;
  }

  /** The declaration of a class that the table knows by this name, if a jar or the JDK has it. */
  public @Nullable ClassSymbol classBehind(Type type) {
    if (type instanceof Type.Variable variable) {
      return classBehind(variable.bound());
    }
    boolean builtIn =
        (Subtyping.isPrimitive(type) && !type.equals(Type.STRING))
            || Subtyping.isBottom(type)
            || type.isNumbered("Function")
            || type.isContextFunction()
            || type.isNumbered("Tuple");
    return type instanceof Type.External external
            && !builtIn
            && !Library.isMarker(external.name())
            && !external.name().equals(Library.ARRAY)
        ? behindTypes.of(external.name()).orElse(null)
        : null;
  }

  /** The same for an object, or for the static members of a Java class. */
  public @Nullable ClassSymbol objectBehind(String name) {
    return behindTerms.of(name).orElse(null);
  }

  /** Whether a compiled class of this name is known by its name, and not as a symbol. */
  static boolean keepsItsName(String packageName, String name) {
    String qualified = Packages.qualify(packageName, name);
    return packageName.equals("scala")
        || packageName.equals("java.lang")
        || packageName.startsWith("scala.annotation")
        || (Library.isStandard(qualified)
            && (Library.isMarker(name) || !Library.listed(qualified).equals(Library.UNLISTED)));
  }

  /** Whether the package {@code scala} has an alias that hides this class of {@code java.lang}. */
  static boolean hidesJavaClass(String name) {
    return name.equals("Iterable") || name.equals("StringBuilder");
  }

  @Nullable ClassSymbol topLevel(String packageName, String name, boolean object) {
    for (ClassSymbol cls :
        classes.file(packageName, name).map(file -> unitOf(file).topLevel()).orElse(List.of())) {
      if (cls.isObject() == object) {
        return cls;
      }
    }
    return null;
  }

  /** The objects that hold a package's own members. Those of {@code scala} are the table's. */
  List<ClassSymbol> holdersIn(String packageName) {
    List<ClassSymbol> holders = new ArrayList<>(0);
    for (String name :
        packageName.equals("scala")
            ? List.<String>of()
            : holderNames.computeIfAbsent(packageName, classes::holdersIn)) {
      ClassSymbol holder = topLevel(packageName, name, true);
      if (holder != null) {
        holders.add(holder);
      }
    }
    return holders;
  }

  private SourceUnit unitOf(CompiledFile file) {
    return units.computeIfAbsent(file, unused -> new SourceUnit(program, file));
  }

  private Optional<ClassSymbol> findClass(String name) {
    return find(name, false).or(() -> aliasedBy(name));
  }

  private Optional<ClassSymbol> findObject(String name) {
    return find(name, true).or(() -> aliasedBy(name).map(ClassSymbol::companion));
  }

  /** A name may leave out the packages that every file imports. */
  private Optional<ClassSymbol> find(String name, boolean object) {
    List<String> prefixes = new ArrayList<>(List.of("scala."));
    if (name.contains(".")) {
      prefixes.add("");
    } else if (!Library.listed(name).equals(Library.UNLISTED) && !hidesJavaClass(name)) {
      prefixes.add("java.lang.");
    }
    return prefixes.stream()
        .map(
            prefix ->
                topLevel(Packages.parentOf(prefix + name), Packages.simpleNameOf(name), object))
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** {@code List} and {@code Map} are aliases, in the package object and in {@code Predef}. */
  private Optional<ClassSymbol> aliasedBy(String name) {
    for (String holder :
        name.contains(".") ? List.<String>of() : List.of("package", Library.PREDEF)) {
      ClassSymbol object = topLevel("scala", holder, true);
      if (object != null && object.declarations().type(name) instanceof TypeMember alias) {
        Type meaning = alias.applied(List.of());
        return meaning instanceof Type.Of of
            ? Optional.of(of.cls()).filter(ClassSymbol::isCompiled)
            : meaning instanceof Type.External external
                ? find(external.name(), false)
                : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
