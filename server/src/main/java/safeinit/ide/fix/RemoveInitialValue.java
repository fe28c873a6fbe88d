package safeinit.ide.fix;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import safeinit.evaluation.Fields;
import safeinit.finding.Rule;
import safeinit.project.ScalaVersion;
import safeinit.syntax.Definition;
import safeinit.syntax.Term;

/**
 * Takes away a var's initializer if it only stores null, false or zero, so that an earlier write
 * stays.
 */
final class RemoveInitialValue {
  private RemoveInitialValue() {}

  static Optional<Plan> plan(Problem problem) {
    return problem
        .lateField()
        .filter(field -> problem.fault().rule() == Rule.OVERWRITTEN_WRITE && field.isSingleName())
        .filter(field -> Fields.repeatsDefault(field.member(), problem.project().bodies()))
        .flatMap(RemoveInitialValue::fix)
        .map(Plan::of);
  }

  private static Optional<Fix> fix(Field field) {
    Definition.Value tree = field.tree();
    if (!(tree.value() instanceof Term.Literal literal)) {
      return Optional.empty();
    }
    List<Edit> edits =
        new ArrayList<>(List.of(Edit.replace(field.file(), literal.span(), noValueFor(field))));
    if (tree.type() == null) {
      // A var without a value needs a written type.
      String type = typeOf(literal);
      if (type == null) {
        return Optional.empty();
      }
      edits.add(
          Edit.insert(
              field.file(), tree.patterns().get(0).span().end(), separatorAfter(field) + type));
    }
    return Optional.of(new Fix("Leave " + field.name() + " without an initial value", edits));
  }

  /** Scala 3 has deprecated the underscore, and Scala 2 knows nothing else. */
  private static String noValueFor(Field field) {
    return field.member().unit().versions().all().stream().anyMatch(ScalaVersion::isScala2)
        ? "_"
        : "scala.compiletime.uninitialized";
  }

  /** A colon would become a part of a name that ends in a symbol or an underscore. */
  private static String separatorAfter(Field field) {
    String name = field.member().name();
    return Character.isLetterOrDigit(name.charAt(name.length() - 1)) ? ": " : " : ";
  }

  private static @Nullable String typeOf(Term.Literal literal) {
    return switch (literal.kind()) {
      case BOOLEAN -> "Boolean";
      case INT -> "Int";
      case LONG -> "Long";
      case FLOAT -> "Float";
      case DOUBLE -> "Double";
      default -> null;
    };
  }
}
