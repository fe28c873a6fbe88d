package safeinit.source;

/** A span in one version of a file. */
public record Location(SourceFile file, Span span) {}
