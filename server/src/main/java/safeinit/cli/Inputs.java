package safeinit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import safeinit.source.SourceFile;
import safeinit.workspace.Configuration;
import safeinit.workspace.FileProblem;
import safeinit.workspace.InvalidFileException;
import safeinit.workspace.SourceFinder;

/**
 * The sources and the configuration that some paths name.
 *
 * @param files by their paths, in order
 * @param complete whether everything could be read
 */
record Inputs(Map<String, SourceFile> files, Configuration configuration, boolean complete) {
  /** Reads what can be read, and complains of the rest. */
  static Inputs read(List<Path> paths, Console console)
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
    problems.forEach(problem -> console.complain(problem.message()));
    if (files.isEmpty()) {
      throw new CommandException("found no .scala, .sc or .sinit file to read");
    }
    return new Inputs(files, configuration, problems.stream().noneMatch(FileProblem::losesCode));
  }

  int lines() {
    return files.values().stream().mapToInt(file -> file.lines().count()).sum();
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
