package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import safeinit.fixtures.Fixture;
import safeinit.fixtures.FreshCheck;
import safeinit.source.SourceFile;

/** The command line's engine finds what the editor's does, on any number of threads. */
class ThreadCountTest {
  /** Taken as one program, the fixtures share names, and so have many cycles of queries. */
  @ParameterizedTest
  @CsvSource({"false, false", "false, true", "true, true"})
  void allFixturesGiveTheSameFindings(boolean strict, boolean isolated) throws IOException {
    List<SourceFile> files =
        Fixture.under("findings").stream().flatMap(fixture -> fixture.files().stream()).toList();
    Settings settings = Settings.DEFAULT.withStrict(strict).withIsolated(isolated);
    List<String> expected = Session.describe(FreshCheck.of(files, settings));

    assertThat(expected).hasSizeGreaterThan(100);
    for (int threads : List.of(1, 6)) {
      assertThat(Session.describe(FreshCheck.onThreads(files, settings, threads)))
          .as("on %d threads", threads)
          .isEqualTo(expected);
    }
  }
}
