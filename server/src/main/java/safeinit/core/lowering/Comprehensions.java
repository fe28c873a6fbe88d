package safeinit.core.lowering;

import java.util.List;
import safeinit.source.Span;
import safeinit.symbols.Desugaring;
import safeinit.syntax.Arguments;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifiers;
import safeinit.syntax.Name;
import safeinit.syntax.Parameter;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.Term;

/** Rewrites a {@code for} into the calls that it stands for. */
final class Comprehensions {
  private Comprehensions() {}

  static Term expand(Term.For comprehension) {
    return expand(comprehension.enumerators(), comprehension);
  }

  private static Term expand(List<Term.Enumerator> lines, Term.For whole) {
    if (lines.isEmpty()) {
      return whole.body();
    }
    List<Term.Enumerator> rest = lines.subList(1, lines.size());
    if (lines.get(0) instanceof Term.Enumerator.Alias alias) {
      Statement value =
          new Definition.Value(
              alias.span(), Modifiers.NONE, List.of(alias.pattern()), null, alias.value());
      return new Term.Block(whole.span(), List.of(value, expand(rest, whole)));
    }
    // A guard runs when the function around it does, which is all that matters here.
    if (lines.get(0) instanceof Term.Enumerator.Guard guard) {
      return new Term.If(
          whole.span(), guard.condition(), expand(rest, whole), new Term.Malformed(guard.span()));
    }
    Term.Enumerator.Generator generator = (Term.Enumerator.Generator) lines.get(0);
    boolean last = rest.stream().noneMatch(line -> line instanceof Term.Enumerator.Generator);
    String method = !whole.yields() ? "foreach" : last ? "map" : "flatMap";
    Span span = generator.span();
    Term function = function(generator.pattern(), expand(rest, whole), whole.span());
    return new Term.Apply(
        span,
        new Term.Select(span, generator.source(), new Name(span, method)),
        new Arguments(span, Arguments.Style.PARENTHESES, List.of(Desugaring.argument(function))));
  }

  private static Term function(Pattern pattern, Term body, Span span) {
    Name name = Desugaring.plainName(pattern);
    return name == null
        ? new Term.Cases(span, List.of(new Term.Case(span, pattern, null, body)))
        : new Term.Lambda(
            span,
            List.of(new Parameter(name.span(), Modifiers.NONE, name, null, null)),
            false,
            body);
  }
}
