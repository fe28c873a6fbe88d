package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/** The parents and the body of a class. {@code early} holds Scala 2's early definitions. */
public record Template(
    List<Statement> early, List<Parent> parents, @Nullable Self self, List<Statement> body) {

  public record Parent(Span span, TypeTree type, List<Arguments> arguments) {}

  /** {@code self: T =>}; the name may be {@code this} or {@code _}. */
  public record Self(String name, @Nullable TypeTree type) {}
}
