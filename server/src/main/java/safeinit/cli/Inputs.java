package safeinit.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import safeinit.project.ScalaVersion;
import safeinit.project.UsingDirectives;
import safeinit.project.VersionEvidence;
import safeinit.project.VersionEvidenceByPath;
import safeinit.project.classpath.ClassPathFinder;
import safeinit.project.classpath.ClassPaths;
import safeinit.project.classpath.LocatedSource;
import safeinit.project.classpath.WrittenClassPath;
import safeinit.project.discovery.Builds;
import safeinit.source.SourceFile;
import safeinit.symbols.Libraries;
import safeinit.workspace.Configuration;
import safeinit.workspace.FileProblem;
import safeinit.workspace.InvalidFileException;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;
import safeinit.workspace.SourceFinder;
import safeinit.workspace.SourcesJar;

/**
 * The sources and the configuration that some paths name.
 *
 * @param files by their paths, in order
 * @param locations where each of the files is on disk
 * @param jars the libraries' sources jars
 * @param complete whether everything could be read
 */
record Inputs(
    Map<String, SourceFile> files,
    Map<String, Path> locations,
    List<Path> jars,
    Libraries libraries,
    Configuration configuration,
    Builds builds,
    VersionEvidenceByPath evidenceByPath,
    ClassPaths classPaths,
    boolean complete) {
  /** Reads what can be read, and complains of the rest. */
  static Inputs read(List<Path> paths, InputOptions.Values options, Console console)
      throws InvalidFileException, CommandException {

    Configuration configuration = configurationOf(paths);
    List<ScalaVersion> scala = options.scala();
    List<FileProblem> problems = new ArrayList<>();
    List<Path> found = SourceFinder.find(paths, configuration.exclude(), problems::add);
    // The builds are found from the paths alone, so they are read meanwhile.
    BackgroundRead reading = new BackgroundRead(found);
    List<Path> jars = jarsOf(options.sourcesJars(), configuration);
    Builds builds = new Builds();
    VersionEvidenceByPath evidenceByPath =
        place(found, jars, scala.isEmpty() ? configuration.scala() : scala, builds);

    Map<String, SourceFile> files = reading.await(problems::add);
    Map<String, Path> locations = new LinkedHashMap<>();
    found.forEach(path -> locations.put(path.toString(), path));
    locations.keySet().retainAll(files.keySet());
    List<SourceFile> sources = new ArrayList<>();
    jars.forEach(jar -> sources.addAll(SourcesJar.read(jar, problems::add)));
    problems.forEach(problem -> console.complain(problem.message()));
    if (files.isEmpty()) {
      throw new CommandException("found no .scala, .sc or .sinit file to read");
    }

    ClassPathFinder finder = new ClassPathFinder(builds);
    Optional<WrittenClassPath> written = options.classPath().or(configuration::classPath);
    ClassPaths classPaths =
        options.noClassPath()
            ? ClassPathFinder.turnedOff(files.keySet())
            : finder.find(locate(files, locations, evidenceByPath, written), options.isolated());
    finder.problems().forEach(console::complain);
    files.values().forEach(file -> UsingDirectives.mistakesIn(file).forEach(console::complain));
    boolean complete = problems.stream().noneMatch(FileProblem::losesCode);
    return new Inputs(
        files,
        locations,
        jars,
        new Libraries(sources),
        configuration,
        builds,
        evidenceByPath,
        classPaths,
        complete);
  }

  Snapshot snapshot(Settings settings) {
    return new Snapshot(files, settings.withVersionEvidence(evidenceByPath), libraries, classPaths);
  }

  int lines() {
    return files.values().stream().mapToInt(file -> file.lines().count()).sum();
  }

  private static VersionEvidenceByPath place(
      List<Path> files, List<Path> jars, List<ScalaVersion> chosen, Builds builds) {
    Map<String, VersionEvidence> evidenceByPath = new HashMap<>();
    for (Path file : files) {
      if (!file.toString().endsWith(".sinit")) {
        evidenceByPath.put(file.toString(), builds.versionEvidenceOf(file, chosen));
      }
    }
    for (Path jar : jars) {
      evidenceByPath.put(
          jar.toString(), SourcesJar.versionEvidenceOf(SourcesJar.versionOf(jar), chosen));
    }
    return new VersionEvidenceByPath(evidenceByPath);
  }

  private static List<LocatedSource> locate(
      Map<String, SourceFile> files,
      Map<String, Path> locations,
      VersionEvidenceByPath evidenceByPath,
      Optional<WrittenClassPath> written) {
    List<LocatedSource> sources = new ArrayList<>();
    locations.forEach(
        (name, location) -> {
          SourceFile file = files.get(name);
          if (file != null && !file.isCalculus()) {
            sources.add(LocatedSource.of(file, location, evidenceByPath.of(name), written));
          }
        });
    return sources;
  }

  /** A jar that is named twice is read once. */
  private static List<Path> jarsOf(List<Path> given, Configuration configuration) {
    Map<Path, Path> jars = new TreeMap<>();
    Stream.concat(given.stream().sorted(), configuration.libraries().stream())
        .forEach(jar -> jars.putIfAbsent(jar.toAbsolutePath().normalize(), jar));
    return List.copyOf(jars.values());
  }

  /** The paths make one program, so they can have only one configuration. */
  private static Configuration configurationOf(List<Path> paths)
      throws InvalidFileException, CommandException {
    List<Path> found =
        paths.stream()
            .flatMap(path -> Configuration.locate(path).stream())
            .distinct()
            .sorted()
            .toList();
    if (found.size() > 1) {
      throw new CommandException(
          "some paths are under "
              + found.get(0)
              + " and others under "
              + found.get(1)
              + "; check them in separate runs");
    }
    return found.isEmpty() ? Configuration.DEFAULT : Configuration.governing(found.get(0));
  }
}
