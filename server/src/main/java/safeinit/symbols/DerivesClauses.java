package safeinit.symbols;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import safeinit.source.Span;
import safeinit.syntax.Definition;
import safeinit.syntax.Modifier;
import safeinit.syntax.Name;
import safeinit.syntax.Pattern;
import safeinit.syntax.Statement;
import safeinit.syntax.Template;
import safeinit.syntax.Term;
import safeinit.syntax.TypeTree;

/**
 * {@code class A derives T} puts {@code given T[A] = T.derived} into the companion of {@code A}.
 */
final class DerivesClauses {
  private DerivesClauses() {}

  /** Adds the givens, and the companions that are not written. */
  static List<Statement> expand(List<Statement> statements) {
    Map<String, List<Statement>> givens = new HashMap<>(0);
    Set<String> objects = new HashSet<>(0);
    for (Statement statement : statements) {
      if (statement instanceof Definition.Class cls) {
        if (isObject(cls)) {
          objects.add(cls.name().text());
        } else if (!cls.template().derived().isEmpty() && cls.typeParameters().isEmpty()) {
          // The given of a generic class is a method, which has no value to be read too early.
          givens.put(cls.name().text(), givensOf(cls));
        }
      }
    }
    if (givens.isEmpty()) {
      return statements;
    }
    List<Statement> expanded = new ArrayList<>();
    for (Statement statement : statements) {
      if (!(statement instanceof Definition.Class cls) || !givens.containsKey(cls.name().text())) {
        expanded.add(statement);
        continue;
      }
      List<Statement> added = givens.getOrDefault(cls.name().text(), List.of());
      if (isObject(cls)) {
        // In front, so that `ClassSymbol.Source` sees that they are written elsewhere.
        Template template =
            cls.template().withBody(Desugaring.concat(added, cls.template().body()));
        expanded.add(
            new Definition.Class(
                cls.span(),
                cls.modifiers(),
                cls.kind(),
                cls.name(),
                List.of(),
                List.of(),
                template));
      } else {
        expanded.add(cls);
        if (!objects.contains(cls.name().text())) {
          expanded.add(
              Desugaring.object(
                  cls.span(), cls.name(), new Template(List.of(), List.of(), null, added)));
        }
      }
    }
    return expanded;
  }

  private static boolean isObject(Definition.Class cls) {
    return cls.kind() == Definition.Class.Kind.OBJECT;
  }

  private static List<Statement> givensOf(Definition.Class cls) {
    List<Statement> givens = new ArrayList<>();
    for (TypeTree typeClass : cls.template().derived()) {
      if (typeClass instanceof TypeTree.Ident ident) {
        givens.add(given(cls, typeClass, ident.name(), new Term.Ident(ident.span(), ident.name())));
      } else if (typeClass instanceof TypeTree.Select select) {
        Term companion = new Term.Select(select.span(), select.qualifier(), select.name());
        givens.add(given(cls, typeClass, select.name().text(), companion));
      }
    }
    return givens;
  }

  private static Statement given(
      Definition.Class cls, TypeTree typeClass, String name, Term companion) {
    Span span = typeClass.span();
    Pattern variable =
        new Pattern.Bind(span, new Name(span, "derived$" + name), new Pattern.Wildcard(span));
    return new Definition.Value(
        span,
        Desugaring.modifiers(Modifier.IMPLICIT, Modifier.GIVEN, Modifier.LAZY),
        List.of(variable),
        new TypeTree.Applied(span, typeClass, List.of(new TypeTree.Ident(span, cls.name().text()))),
        new Term.Select(span, companion, new Name(span, "derived")));
  }
}
