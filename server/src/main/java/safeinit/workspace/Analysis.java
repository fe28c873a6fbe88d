package safeinit.workspace;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BooleanSupplier;
import safeinit.compiled.CompiledClasses;
import safeinit.finding.Finding;
import safeinit.library.Library;
import safeinit.query.Engine;
import safeinit.source.SourceFile;
import safeinit.symbols.Libraries;

/**
 * Answers questions about a snapshot, and keeps what it derived for the next one.
 *
 * <p>One thread uses it at a time, and needs a deep stack. When {@code cancelled} turns true, a
 * question ends with a {@link CancellationException}; finished work is kept.
 */
public final class Analysis {
  /** The key of the one program that all Scala files make. No path is empty. */
  private static final String SCALA = "";

  private final Engine engine;
  private final Trees trees;
  private final OpenClassPaths classPaths = new OpenClassPaths();
  private final Map<String, Project> projects = new HashMap<>();
  private final Set<String> upToDate = new HashSet<>();
  private Snapshot snapshot = new Snapshot(Map.of(), Settings.DEFAULT);

  public Analysis(BooleanSupplier cancelled) {
    this(new Engine(cancelled), cancelled);
  }

  private Analysis(Engine engine, BooleanSupplier cancelled) {
    this.engine = engine;
    this.trees = new Trees(engine, cancelled);
  }

  /**
   * An analysis that never moves to another snapshot. It needs less memory, and can {@link
   * #checkOnThreads}.
   */
  public static Analysis of(Snapshot only) {
    Analysis analysis = new Analysis(Engine.forOneCheck(), () -> false);
    analysis.moveTo(only);
    return analysis;
  }

  /**
   * For an analysis {@link #of} one snapshot: does most of the work for every Scala file, so that
   * {@link #findingsIn} has little left to do. The findings do not depend on the number of threads.
   *
   * @param onFileChecked runs on any of the threads
   */
  public void checkOnThreads(int threads, Runnable onFileChecked) {
    Set<Project> scala = new LinkedHashSet<>();
    snapshot
        .files()
        .forEach(
            (path, file) -> {
              if (!file.isCalculus()) {
                scala.add(projectOf(path));
              }
            });
    List<Runnable> tasks = new ArrayList<>();
    scala.forEach(project -> tasks.addAll(project.checks().tasks(onFileChecked)));
    engine.runTogether(tasks, threads, () -> Library.use(snapshot.settings().libraryEntries()));
  }

  /** Makes later questions be about this snapshot. Files are compared by identity, then by text. */
  public void moveTo(Snapshot newer) {
    if (!newer.equals(snapshot)) {
      if (engine.checksOnce() && !projects.isEmpty()) {
        throw new IllegalStateException("this analysis is of one snapshot");
      }
      if (opensOtherJars(newer) || classPaths.hasChangedJar()) {
        classPaths.closeAll();
        projects.clear();
      }
      // No query records that it has read the library table, so other lines mean starting again.
      if (!newer.libraries().equals(snapshot.libraries())
          || !newer.settings().libraryEntries().equals(snapshot.settings().libraryEntries())) {
        projects.clear();
      }
      if (!projects.isEmpty()) {
        engine.expectChanges();
      }
      snapshot = newer;
      upToDate.clear();
      trees.retain(newer.files().keySet());
      projects.keySet().removeIf(key -> !key.equals(SCALA) && !newer.files().containsKey(key));
    }
  }

  private boolean opensOtherJars(Snapshot newer) {
    return !newer.classPaths().equals(snapshot.classPaths())
        && (newer.settings().isolated()
            || !OpenClassPaths.unionOf(newer.classPaths())
                .equals(OpenClassPaths.unionOf(snapshot.classPaths())));
  }

  /** The jars and class files that could not be read since this was last asked. */
  public List<String> takeLibraryProblems() {
    return classPaths.takeProblems();
  }

  public Snapshot snapshot() {
    return snapshot;
  }

  /** The findings that sit in one file of the snapshot, in order of position. */
  public List<Finding> findingsIn(String path) {
    return snapshot.files().containsKey(path) ? projectOf(path).findingsIn(path) : List.of();
  }

  /**
   * Like {@link #findingsIn}, for one file of many. It first finds out all that the changes affect,
   * which one urgent file need not wait for. A file that they spare then costs next to nothing.
   */
  public List<Finding> findingsInTurn(String path) {
    if (snapshot.files().containsKey(path)) {
      projectOf(path).program().engine().spreadChanges();
    }
    return findingsIn(path);
  }

  /**
   * The program that a file of the snapshot belongs to, as it is in the snapshot. It can be used
   * until this thread asks for a program of another analysis, which may have another library table.
   */
  public Project projectOf(String path) {
    SourceFile file = Objects.requireNonNull(snapshot.files().get(path), path);
    Library.use(snapshot.settings().libraryEntries());
    String key = keyOf(file);
    Libraries libraries = file.isCalculus() ? Libraries.NONE : snapshot.libraries();
    Project project =
        projects.computeIfAbsent(
            key,
            unused ->
                new Project(
                    engine, libraries, classesFor(file), snapshot.settings().evidenceByPath()));
    if (!upToDate.contains(key)) {
      List<SourceFile> files =
          key.equals(SCALA)
              ? snapshot.files().values().stream()
                  .filter(other -> keyOf(other).equals(SCALA))
                  .toList()
              : List.of(file);
      project.update(trees.of(files), snapshot.settings(), snapshot.classPaths());
      upToDate.add(key);
    }
    return project;
  }

  public Statistics statistics() {
    return new Statistics(engine.counts());
  }

  private String keyOf(SourceFile file) {
    return file.isCalculus() || snapshot.settings().isolated() ? file.path() : SCALA;
  }

  private CompiledClasses classesFor(SourceFile file) {
    if (file.isCalculus()) {
      return CompiledClasses.none();
    }
    return classPaths.open(
        keyOf(file).equals(SCALA)
            ? OpenClassPaths.unionOf(snapshot.classPaths())
            : snapshot.classPaths().of(file.path()).classPath().entries());
  }
}
