package safeinit.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathPatternsTest {
  private static final Path BASE = Path.of("base").toAbsolutePath();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          gen              | a/gen/        | true
          gen              | a/gene/       | false
          gen/             | gen           | false
          /gen             | gen/          | true
          /gen             | a/gen/        | false
          ./gen            | gen/          | true
          a/gen            | b/a/gen/      | false
          *.sc             | a/b.sc        | true
          *.sc             | a/bxsc        | false
          a/*.sc           | a/b/c.sc      | false
          a/**/c.sc        | a/c.sc        | true
          a/**/c.sc        | a/b/b/c.sc    | true
          a/**             | a/            | false
          a/**             | a/b/c.sc      | true
          v?.sc            | v1.sc         | true
          v[0-9].sc        | v1.sc         | true
          v[!0-9].sc       | v1.sc         | false
          v[9-0].sc        | v1.sc         | false
          v[.sc            | v[.sc         | true
          {a}+(b).sc       | {a}+(b).sc    | true
          \\!a.sc          | !a.sc         | true
          '#a.sc'          | '#a.sc'       | false
          *.sc !keep.sc    | keep.sc       | false
          !keep.sc *.sc    | keep.sc       | true
          *                | ../other.sc   | false
          """)
  void matchesAsGitDoes(String patterns, String path, boolean named) {
    PathPatterns parsed = PathPatterns.of(BASE, List.of(patterns.split(" ")));
    assertThat(parsed.names(BASE.resolve(path).normalize(), path.endsWith("/"))).isEqualTo(named);
  }
}
