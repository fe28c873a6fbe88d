package safeinit.workspace;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.BooleanSupplier;
import safeinit.query.Engine;
import safeinit.source.SourceFile;
import safeinit.syntax.Parsed;
import safeinit.syntax.Parser;
import safeinit.syntax.SyntaxTree;

/** The latest tree of each file. Files that have changed are parsed on all cores. */
final class Trees {
  /** Deep nesting is parsed by deep recursion; only the pages that are touched cost memory. */
  private static final long STACK_BYTES = 512L << 20;

  private final Engine engine;
  private final BooleanSupplier cancelled;
  private final Map<String, Parsed> trees = new ConcurrentHashMap<>();

  Trees(Engine engine, BooleanSupplier cancelled) {
    this.engine = engine;
    this.cancelled = cancelled;
  }

  void retain(Set<String> paths) {
    trees.keySet().retainAll(paths);
  }

  List<SyntaxTree> of(List<SourceFile> files) {
    List<SourceFile> stale = new ArrayList<>(files);
    stale.removeIf(this::isCurrent);
    if (!stale.isEmpty()) {
      parse(stale);
    }
    return files.stream()
        .map(file -> Objects.requireNonNull(trees.get(file.path())).tree())
        .toList();
  }

  private boolean isCurrent(SourceFile file) {
    Parsed parsed = trees.get(file.path());
    SourceFile known = parsed == null ? null : parsed.tree().file();
    return known == file
        || (known != null
            && known.text().equals(file.text())
            && known.refusal().equals(file.refusal()));
  }

  private void parse(List<SourceFile> files) {
    // The largest first, so that no thread is left alone with one at the end.
    files.sort(Comparator.comparingInt(file -> -file.text().length()));
    Queue<SourceFile> queue = new ConcurrentLinkedQueue<>(files);
    Runnable work =
        () -> {
          for (SourceFile file; !cancelled.getAsBoolean() && (file = queue.poll()) != null; ) {
            Parsed old = trees.get(file.path());
            file.lines(); // Indexing needs them, and has only one core.
            trees.put(file.path(), old == null ? Parser.read(file) : old.after(file));
          }
        };
    List<Future<?>> shares = new ArrayList<>();
    for (int i = 1; i < Math.min(files.size(), Runtime.getRuntime().availableProcessors()); i++) {
      FutureTask<?> share = new FutureTask<>(work, null);
      Thread thread = new Thread(null, share, "safeinit-parser-" + i, STACK_BYTES);
      thread.setDaemon(true);
      thread.start();
      shares.add(share);
    }
    work.run();
    shares.forEach(Trees::await);
    files.stream().filter(this::isCurrent).forEach(file -> engine.count("files parsed"));
    if (!queue.isEmpty()) {
      throw new CancellationException();
    }
  }

  /** Another thread's failure, such as a full heap, becomes this one's. */
  private static void await(Future<?> share) {
    try {
      share.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
