package safeinit.source;

/** One version of a file's text. */
public final class SourceFile {
  private final String path;
  private final String text;

  public SourceFile(String path, String text) {
    this.path = path;
    this.text = text;
  }

  /** The file's identity in a snapshot, and the name that findings give it. */
  public String path() {
    return path;
  }

  public String text() {
    return text;
  }

  /** Whether this is a closed program of the calculus, as opposed to Scala. */
  public boolean isCalculus() {
    return path.endsWith(".sinit");
  }

  /** Whether statements at the top level run, in order. */
  public boolean isScript() {
    return path.endsWith(".sc");
  }
}
