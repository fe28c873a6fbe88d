package safeinit.ide.navigation;

import java.util.ArrayList;
import java.util.List;
import safeinit.source.Span;
import safeinit.symbols.Desugaring;
import safeinit.syntax.Definition;
import safeinit.syntax.Name;
import safeinit.syntax.Statement;

/** A definition, with the members inside it. */
public record Outline(Name name, Kind kind, Span span, List<Outline> members) {
  public enum Kind {
    CLASS,
    TRAIT,
    OBJECT,
    FIELD,
    METHOD
  }

  static List<Outline> of(List<Statement> statements) {
    List<Outline> found = new ArrayList<>();
    for (Statement statement : statements) {
      if (statement instanceof Definition.Class cls) {
        found.add(of(cls));
      } else if (statement instanceof Definition.Method method) {
        found.add(new Outline(method.name(), Kind.METHOD, method.span(), List.of()));
      } else if (statement instanceof Definition.Value value) {
        value.patterns().stream()
            .flatMap(pattern -> Desugaring.boundBy(pattern).stream())
            .forEach(name -> found.add(new Outline(name, Kind.FIELD, value.span(), List.of())));
      }
    }
    found.removeIf(entry -> entry.name().text().isBlank());
    return found;
  }

  private static Outline of(Definition.Class cls) {
    List<Outline> members = new ArrayList<>();
    cls.clauses().stream()
        .flatMap(clause -> clause.parameters().stream())
        .forEach(
            field -> members.add(new Outline(field.name(), Kind.FIELD, field.span(), List.of())));
    members.addAll(of(cls.template().body()));
    Kind kind =
        switch (cls.kind()) {
          case TRAIT -> Kind.TRAIT;
          case OBJECT, PACKAGE_OBJECT -> Kind.OBJECT;
          default -> Kind.CLASS;
        };
    return new Outline(cls.name(), kind, cls.span(), members);
  }
}
