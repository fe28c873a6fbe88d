package safeinit.compiled;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import safeinit.classfile.DeclarationReader;
import safeinit.classfile.bytecode.BytecodeReader;
import safeinit.classfile.bytecode.BytecodeStep;
import safeinit.classfile.model.BinaryClass;
import safeinit.classfile.path.ClassPath;
import safeinit.classfile.path.ClassPathProblem;
import safeinit.source.Location;

/**
 * The classes of the JDK and of some jars. Each is read when it is first asked for, and then kept.
 * Several threads may ask.
 */
public final class CompiledClasses {
  /** For a closed program, which has no libraries. */
  public static CompiledClasses none() {
    return new CompiledClasses(List.of(), true);
  }

  private final boolean closed;
  private final List<ClassPathProblem> problems = new ArrayList<>();
  private final ClassPath classPath;
  private final DeclarationReader declarations;
  private final BytecodeReader bytecode;
  private final LibrarySources sources;
  private final Map<String, Set<String>> subpackages = new ConcurrentHashMap<>();
  private final Map<String, Set<String>> names = new ConcurrentHashMap<>();
  private final Map<String, Optional<CompiledFile>> files = new ConcurrentHashMap<>();

  public CompiledClasses(List<Path> entries) {
    this(entries, false);
  }

  private CompiledClasses(List<Path> entries, boolean closed) {
    this.closed = closed;
    classPath = new ClassPath(entries, problems::add);
    declarations = new DeclarationReader(classPath);
    bytecode = new BytecodeReader(classPath);
    sources = new LibrarySources(classPath);
  }

  public boolean hasSubpackage(String packageName, String name) {
    return !closed
        && subpackages
            .computeIfAbsent(packageName, unused -> Set.copyOf(classPath.subpackages(packageName)))
            .contains(name);
  }

  /** Whether a class or an object of this name is there, which can be told without reading it. */
  public boolean has(String packageName, String name) {
    return namesIn(packageName).contains(name);
  }

  /** The package object, and the objects that hold top-level definitions, in a fixed order. */
  public List<String> holdersIn(String packageName) {
    return namesIn(packageName).stream().filter(BinaryClass::holdsPackageMembers).sorted().toList();
  }

  /** Nothing if there is no such class, or if it cannot be read. */
  public Optional<CompiledFile> file(String packageName, String name) {
    return has(packageName, name)
        ? files.computeIfAbsent(packageName + "/" + name, unused -> read(packageName, name))
        : Optional.empty();
  }

  public BytecodeReader bytecode() {
    return bytecode;
  }

  /**
   * Where a step is, for people: in the sources jar if there is one, and else in the class file.
   */
  public Location locate(BytecodeStep step) {
    return sources.locate(step);
  }

  /** What could not be read since this was last asked. Each problem is told once. */
  public List<ClassPathProblem> takeProblems() {
    // Threads meet them in no fixed order.
    List<ClassPathProblem> taken =
        problems.stream().sorted(Comparator.comparing(ClassPathProblem::message)).toList();
    problems.clear();
    return taken;
  }

  private Set<String> namesIn(String packageName) {
    return closed
        ? Set.of()
        : names.computeIfAbsent(
            packageName, unused -> Set.copyOf(classPath.topLevelNames(packageName)));
  }

  private Optional<CompiledFile> read(String packageName, String name) {
    List<BinaryClass> classes = declarations.read(packageName, name);
    return classes.isEmpty()
        ? Optional.empty()
        : Optional.of(StubTrees.of(packageName, name, classes));
  }
}
