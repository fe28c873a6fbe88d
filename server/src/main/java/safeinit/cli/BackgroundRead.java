package safeinit.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import safeinit.source.SourceFile;
import safeinit.workspace.FileProblem;

/** Source files that are being read and decoded on another thread. */
final class BackgroundRead {
  private final Map<String, SourceFile> files = new LinkedHashMap<>();
  private final List<FileProblem> failures = new ArrayList<>();
  private final FutureTask<?> task;

  BackgroundRead(List<Path> paths) {
    task = new FutureTask<>(() -> paths.forEach(this::read), null);
    Thread thread = new Thread(task, "safeinit-reader");
    thread.setDaemon(true);
    thread.start();
  }

  /** The files that could be read, by their paths, in order. */
  Map<String, SourceFile> await(Consumer<FileProblem> problems) {
    try {
      task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
    failures.forEach(problems);
    return files;
  }

  private void read(Path path) {
    try {
      files.put(path.toString(), SourceFile.read(path.toString(), path));
    } catch (IOException failure) {
      failures.add(FileProblem.of(path, failure));
    }
  }
}
