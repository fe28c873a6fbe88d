package safeinit.evaluation;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import safeinit.finding.Fault;
import safeinit.memory.OutOfMemory;
import safeinit.symbols.ClassSymbol;

/** Keeps a crash or a spent budget to the class or object that it happened in. */
public final class Containment {
  private Containment() {}

  public static List<Fault> faultsOf(ClassSymbol entry, Supplier<List<Fault>> check) {
    return attempt(check, cause -> List.of(Fault.incomplete(entry, cause)));
  }

  public static <T> T attempt(Supplier<T> work, Function<Throwable, T> otherwise) {
    try {
      return work.get();
    } catch (CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      OutOfMemory.rethrowIfCauseOf(e);
      return otherwise.apply(e);
    }
  }
}
