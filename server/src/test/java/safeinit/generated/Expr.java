package safeinit.generated;

import java.util.List;

/** A generated expression. None has a condition, so all that can run does run. */
sealed interface Expr {
  String print(Printer printer);

  record Literal(String text) implements Expr {
    @Override
    public String print(Printer printer) {
      return '"' + text + '"';
    }
  }

  /** A name, or a fixed path such as {@code Outer.this} or {@code new Outer.Inner}. */
  record Name(String name) implements Expr {
    @Override
    public String print(Printer printer) {
      return name;
    }
  }

  record Select(Expr receiver, String name) implements Expr {
    @Override
    public String print(Printer printer) {
      return receiver.print(printer) + "." + name;
    }
  }

  record Call(Expr function, List<Expr> arguments) implements Expr {
    @Override
    public String print(Printer printer) {
      return function.print(printer) + printer.arguments(arguments);
    }
  }

  /** An assignment, or a named argument. */
  record Assign(Expr target, Expr value) implements Expr {
    @Override
    public String print(Printer printer) {
      return target.print(printer) + " = " + value.print(printer);
    }
  }

  record Concat(Expr left, Expr right) implements Expr {
    @Override
    public String print(Printer printer) {
      return "(" + left.print(printer) + " + " + right.print(printer) + ")";
    }
  }

  record Lambda(Expr body) implements Expr {
    @Override
    public String print(Printer printer) {
      return "(() => " + body.print(printer) + ")";
    }
  }

  record Block(Statement first, Expr result) implements Expr {
    @Override
    public String print(Printer printer) {
      return "({ " + first.print(printer) + "; " + result.print(printer) + " })";
    }
  }

  /** Takes a case class apart, with a pattern that cannot fail. */
  record Match(Expr value, Expr pattern, Expr body) implements Expr {
    @Override
    public String print(Printer printer) {
      return "(%s match { case %s => %s })"
          .formatted(value.print(printer), pattern.print(printer), body.print(printer));
    }
  }

  record Anonymous(Statement.TemplateDefinition definition) implements Expr {
    @Override
    public String print(Printer printer) {
      return "(" + definition.print(printer) + ")";
    }
  }
}
