package safeinit.benchmark;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import safeinit.fixtures.Maven;

/**
 * A workspace of the editor benchmark, and what is typed there.
 *
 * @param base the folder that the edits' files are named from
 * @param withJars whether the server is given the project's class path
 * @param earlyRead draws a warning on {@code late}, for which there are four fixes
 */
record EditorWorkload(
    String name,
    Workload sources,
    String base,
    boolean withJars,
    List<Edit> edits,
    Edit earlyRead) {
  private static final String HEADER = "Header.scala";
  private static final String JSON_SCHEMA = "endpoint/openapi/JsonSchema.scala";

  static final EditorWorkload COMPILER =
      new EditorWorkload(
          "compiler",
          Workload.COMPILER,
          "dotty/tools/dotc",
          false,
          Stream.of(
                  Edit.IN_TYPER,
                  new Places(
                          Edit.TYPER,
                          "import config.Config\n",
                          "object Typer {\n",
                          Edit.METHOD_OF_TYPER,
                          "    ",
                          "      tree.cast(target)")
                      .awkwardEdits(),
                  Edit.IN_TYPES)
              .flatMap(List::stream)
              .toList(),
          Edit.EARLY_READ);

  private static final String METHOD_OF_HEADER =
      "    def parse(value: String): Either[String, Accept] = {\n";
  private static final String OBJECT_OF_HEADER = "    override type HeaderValue = Accept\n";
  private static final String OBJECT_OF_SCHEMA = "\nobject JsonSchema {\n";

  static final EditorWorkload ZIO_HTTP =
      new EditorWorkload(
          "zio-http",
          // The peer has only its class checker on: with both, 15 checks of Header.scala took over
          // four minutes.
          new Workload(
              "dev.zio:zio-http_3:3.8.1", Workload.COMPILER.peer(), List.of("-source:3.3")),
          "zio/http",
          true,
          Stream.of(
                  List.of(
                      new Edit(HEADER, "in a method body", METHOD_OF_HEADER, "      println(#)\n"),
                      new Edit(HEADER, "in a field initializer", "_.qFactor.getOrElse(1.0", " + #"),
                      new Edit(HEADER, "adding a member", OBJECT_OF_HEADER, "    val added# = #\n"),
                      new Edit(
                          HEADER,
                          "an unclosed parenthesis",
                          METHOD_OF_HEADER,
                          "      val half# = value.(\n"),
                      new Edit(
                          HEADER,
                          "the first Scala 3 syntax",
                          METHOD_OF_HEADER,
                          "      if # > 0 then println()\n"),
                      new Edit(
                          HEADER,
                          "a statement indented too far",
                          OBJECT_OF_HEADER,
                          "    val first# =\n      #\n      private val second = 2\n")),
                  new Places(
                          HEADER,
                          "import java.net.URI\n",
                          "\nobject Header {\n",
                          METHOD_OF_HEADER,
                          "      ",
                          "      xRequestedWith.value")
                      .awkwardEdits(),
                  List.of(
                      new Edit(
                          JSON_SCHEMA, "adding a member", OBJECT_OF_SCHEMA, "  val added# = #\n"),
                      new Edit(
                          JSON_SCHEMA, "an unclosed brace", OBJECT_OF_SCHEMA, "  val open# = {\n")))
              .flatMap(List::stream)
              .toList(),
          new Edit(
              HEADER,
              "adding an early read",
              OBJECT_OF_HEADER,
              "    val early = late + #\n    val late = 1\n"));

  /**
   * Anchors in one file for the edits that can change how all of it is read, or what all of it
   * means.
   *
   * @param indentation that of the statements in the method's body
   */
  private record Places(
      String file,
      String anImport,
      String firstClass,
      String method,
      String indentation,
      String lastExpression) {
    List<Edit> awkwardEdits() {
      return List.of(
          inMethod("an unclosed brace", "if (# > 0) {"),
          inMethod("a stray closing brace", "println(#) }"),
          inMethod("an unclosed string", "println(\"text #"),
          inMethod("an unclosed multi-line string", "val text = \"\"\"text #"),
          inMethod("an unclosed comment", "/* comment #"),
          inMethod("an unclosed XML literal", "val node = <item>#"),
          new Edit(file, "a stray `case`", firstClass, "  case # =>\n"),
          new Edit(file, "a changed indentation", method, "  "),
          new Edit(file, "a new import", anImport, "import java.util.{Deque => Deque#}\n"),
          new Edit(file, "a new wildcard import", anImport, "import scala.util.hashing._ // #\n"),
          new Edit(file, "before the first definition", firstClass, "  def first# = #\n"),
          new Edit(file, "in the last definition", lastExpression, ".ensuring(# > 0)"),
          inMethod("with an error elsewhere", "println(#)")
              .besides(new Edit(file, "an error", lastExpression, ".(")));
    }

    private Edit inMethod(String kind, String statement) {
      return new Edit(file, kind, method, indentation + statement + "\n");
    }
  }

  /** Writes the workspace, and gives its folder. */
  Path unpack() throws IOException, InterruptedException {
    sources.unpack();
    if (withJars) {
      List<Path> jars = Maven.jars(sources.artifact());
      // The first is the project's own.
      List<String> libraries = jars.stream().skip(1).map(Path::toString).toList();
      Files.writeString(
          sources.folder().resolve("safeinit.json"),
          new Gson().toJson(Map.of("scala", "3.3", "classpath", libraries)));
    }
    return sources.folder();
  }

  Path path(String file) throws IOException {
    return sources.folder().resolve(base).resolve(file);
  }

  @Override
  public String toString() {
    return name;
  }
}
