package safeinit.lsp;

import java.time.Duration;

/**
 * How long the server works before it answers with what it has. None of these limits changes the
 * final diagnostics.
 *
 * @param prompt for the answer to an edit in a large workspace, or in a file that has proved costly
 * @param lenient for other answers, which are then nearly always complete
 * @param starving how much time a file's check may lose to interruptions before it is shielded from
 *     them
 */
record Patience(Limit prompt, Limit lenient, Duration starving) {
  static final Patience DEFAULT =
      new Patience(
          new Limit(Duration.ofMillis(10), 50),
          new Limit(Duration.ofSeconds(1), 5_000),
          Duration.ofSeconds(2));

  /**
   * It is reached when both parts are. So a pause of the JVM or a busy machine does not split an
   * answer that takes little work.
   *
   * @param steps how often the analysis has polled for cancellation
   */
  record Limit(Duration time, long steps) {
    static final Limit NONE = new Limit(Duration.ofDays(365), 0);

    Limit times(int factor) {
      return new Limit(time.multipliedBy(factor), steps * factor);
    }
  }
}
