package safeinit.syntax;

import java.util.List;
import safeinit.source.Span;

/** An annotation, known by the last part of its name, with its arguments flattened. */
public record Annotation(Span span, String name, List<Term> arguments) {}
