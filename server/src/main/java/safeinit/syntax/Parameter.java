package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/** A parameter of a class, method or lambda. One without a name is called {@code _}. */
public record Parameter(
    Span span,
    Modifiers modifiers,
    Name name,
    @Nullable TypeTree type,
    @Nullable Term defaultValue) {

  /** One parameter list; {@code contextual} for {@code using} and {@code implicit}. */
  public record Clause(List<Parameter> parameters, boolean contextual) {}
}
