package safeinit.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.source.Span;

/**
 * The parents and the body of a class.
 *
 * @param early Scala 2's early definitions
 * @param derived the type classes that the class asks the compiler to derive
 */
public record Template(
    List<Statement> early,
    List<Parent> parents,
    List<TypeTree> derived,
    @Nullable Self self,
    List<Statement> body) {

  public Template(
      List<Statement> early, List<Parent> parents, @Nullable Self self, List<Statement> body) {
    this(early, parents, List.of(), self, body);
  }

  public Template withBody(List<Statement> statements) {
    return new Template(early, parents, derived, self, statements);
  }

  public record Parent(Span span, TypeTree type, List<Arguments> arguments) {}

  /** {@code self: T =>}; the name may be {@code this} or {@code _}. */
  public record Self(String name, @Nullable TypeTree type) {}
}
