package safeinit.symbols;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import safeinit.finding.Finding;
import safeinit.source.SourceFile;
import safeinit.workspace.Analysis;
import safeinit.workspace.Settings;
import safeinit.workspace.Snapshot;

class LibrariesTest {
  private static final SourceFile HEIR =
      new SourceFile("Heir.scala", "class Heir(n: Int) extends a.b.Parent { val size = n }");
  private static final String PARENT = "trait Parent { def size: Int; val twice = size * 2 }";

  private final Analysis analysis = new Analysis(() -> false);

  @ParameterizedTest
  @ValueSource(
      strings = {
        "package a.b\n%s",
        "package a\r\npackage b;%s",
        "/* package x\n /* */ package y\n */ // package z\npackage a.b // more\n%s",
        "package a /* here */ .b\n%s",
        "package a\n  .b\n%s",
        "package a.`b`\n%s",
        "package a\nimport x.y\npackage b { %s }",
        "package x\n{ }\npackage a.b { %s }",
        "package a:\n  package b:\n    %s",
        "package a\npackage object b { %s }"
      })
  void aClassIsFoundHoweverItsPackageIsWritten(String layout) {
    assertThat(check(new SourceFile("Parent.scala", layout.formatted(PARENT)))).hasSize(1);
  }

  @Test
  void onlyThePackagesThatAreLookedIntoAreParsed() {
    check(
        new SourceFile("Parent.scala", "package a.b\n" + PARENT),
        new SourceFile("Beside.scala", "package a.c\nclass Beside"),
        new SourceFile("Below.scala", "package a.b.d\nclass Below"));
    assertThat(analysis.statistics().runs()).containsEntry("library files parsed", 1L);
  }

  private List<Finding> check(SourceFile... library) {
    analysis.moveTo(
        new Snapshot(Map.of(HEIR.path(), HEIR), Settings.DEFAULT, new Libraries(List.of(library))));
    return analysis.findingsIn(HEIR.path());
  }
}
