package safeinit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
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
 * @param complete whether everything could be read
 */
record Inputs(
    Map<String, SourceFile> files,
    Libraries libraries,
    Configuration configuration,
    boolean complete) {
  /** Reads what can be read, and complains of the rest. */
  static Inputs read(List<Path> paths, List<Path> jars, Console console)
      throws InvalidFileException, CommandException {
    Configuration configuration = configurationOf(paths);
    List<FileProblem> problems = new ArrayList<>();
    Map<String, SourceFile> files = new LinkedHashMap<>();
    for (Path path : SourceFinder.find(paths, configuration.exclude(), problems::add)) {
      try {
        files.put(path.toString(), SourceFile.read(path.toString(), path));
      } catch (IOException failure) {
        problems.add(FileProblem.of(path, failure));
      }
    }
    Libraries libraries = librariesOf(jars, configuration, problems);
    problems.forEach(problem -> console.complain(problem.message()));
    if (files.isEmpty()) {
      throw new CommandException("found no .scala, .sc or .sinit file to read");
    }
    return new Inputs(
        files, libraries, configuration, problems.stream().noneMatch(FileProblem::losesCode));
  }

  Snapshot snapshot(Settings settings) {
    return new Snapshot(files, settings, libraries);
  }

  int lines() {
    return files.values().stream().mapToInt(file -> file.lines().count()).sum();
  }

  /** A jar that is named twice is read once. */
  private static Libraries librariesOf(
      List<Path> given, Configuration configuration, List<FileProblem> problems) {
    Map<Path, Path> jars = new TreeMap<>();
    Stream.concat(given.stream().sorted(), configuration.libraries().stream())
        .forEach(jar -> jars.putIfAbsent(jar.toAbsolutePath().normalize(), jar));
    List<SourceFile> sources = new ArrayList<>();
    jars.values().forEach(jar -> sources.addAll(SourcesJar.read(jar, problems::add)));
    return new Libraries(sources);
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
