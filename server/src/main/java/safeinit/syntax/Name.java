package safeinit.syntax;

import safeinit.source.Span;

/** An identifier where it is written. The text has no backquotes. */
public record Name(Span span, String text) {}
