package safeinit.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TreeShapeTest {
  private static final String EXAMPLES = "safeinit.syntax.Example#all";

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void buildsTheTree(Example example) {
    assertThat(tree(example.source())).isEqualTo(example.tree());
  }

  @ParameterizedTest
  @MethodSource(EXAMPLES)
  void lineEndingsMakeNoDifference(Example example) {
    assertThat(tree(example.source().replace("\n", "\r\n")).replace("\r", ""))
        .isEqualTo(example.tree());
    assertThat(tree(example.source().replace('\n', '\r')).replace("\r", "\\n"))
        .isEqualTo(example.tree());
  }

  private static String tree(String source) {
    return TreeText.of(TreeText.parse(source));
  }
}
