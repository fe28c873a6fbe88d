package safeinit.source;

/** A range of a file's text, in UTF-16 units from its start. The end is exclusive. */
public record Span(int start, int end) {
  public int length() {
    return end - start;
  }

  public boolean contains(int offset) {
    return start <= offset && offset < end;
  }

  public boolean encloses(Span other) {
    return start <= other.start && other.end <= end;
  }

  public Span shifted(int distance) {
    return new Span(start + distance, end + distance);
  }

  /** From this span's start to the other's end. */
  public Span through(Span other) {
    return new Span(start, other.end);
  }
}
