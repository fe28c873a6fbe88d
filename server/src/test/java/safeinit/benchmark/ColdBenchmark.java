package safeinit.benchmark;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/**
 * Whole processes from cold, beside the peer. docs/performance.md describes the method. {@code
 * -Dalone=true} leaves the peer out, and {@code -Djdk=HOME} runs safeinit on another Java.
 */
class ColdBenchmark {
  private static final int RUNS = 5;
  private static final Processes.Cost NOT_MEASURED =
      new Processes.Cost(Double.NaN, Double.NaN, Double.NaN);

  @Test
  void checksFromCold() throws IOException, InterruptedException {
    System.out.println(
        "| Input | Compiler | safeinit | Ratio | CPU: safeinit | Memory: compiler, safeinit |");
    for (Workload workload : List.of(Workload.SCALACHECK, Workload.COMPILER)) {
      List<String> arguments = workload.peerArguments(workload.unpack());
      ProcessBuilder check = Processes.safeinit("check", workload.folder().toString());
      Optional.ofNullable(System.getProperty("jdk"))
          .ifPresent(home -> check.environment().put("JAVA_HOME", home));
      Processes.measure(check, 1); // Builds the jar and its archive, if need be.
      Processes.Cost ours = Processes.median(RUNS, check, 1);
      Processes.Cost peer =
          Boolean.getBoolean("alone")
              ? NOT_MEASURED
              : Processes.measure(workload.peer().coldJvm(arguments), 0);
      System.out.printf(
          "| %s | %.1f s | %.2f s | %.0f | %.2f s | %.0f MB, %.0f MB |%n",
          workload.name(),
          peer.seconds(),
          ours.seconds(),
          peer.seconds() / ours.seconds(),
          ours.cpuSeconds(),
          peer.megabytes(),
          ours.megabytes());
    }
  }
}
