package safeinit.benchmark;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Whole processes from cold, beside the peer. docs/performance.md describes the method. */
class ColdBenchmark {
  @Test
  void checksFromCold() throws IOException, InterruptedException {
    System.out.println("| Input | Compiler | safeinit | Ratio | Memory: compiler, safeinit |");
    for (Workload workload : List.of(Workload.SCALACHECK, Workload.COMPILER)) {
      List<String> arguments = workload.peerArguments(workload.unpack());
      ProcessBuilder check = Processes.safeinit("check", workload.folder().toString());
      Processes.measure(check, 1); // Builds the jar, if need be.
      Processes.Cost ours = Processes.median(5, check, 1);
      Processes.Cost peer = Processes.measure(workload.peer().coldJvm(arguments), 0);
      System.out.printf(
          "| %s | %.1f s | %.2f s | %.0f | %.0f MB, %.0f MB |%n",
          workload.name(),
          peer.seconds(),
          ours.seconds(),
          peer.seconds() / ours.seconds(),
          peer.megabytes(),
          ours.megabytes());
    }
  }
}
