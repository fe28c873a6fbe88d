package safeinit.generated;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A declaration with its code, or an expression that is run for its effect. */
sealed interface Statement {
  String print(Printer printer);

  record Evaluate(Expr expr) implements Statement {
    @Override
    public String print(Printer printer) {
      return expr.print(printer);
    }
  }

  /** {@code defaults} are the default arguments, by the parameter's name. */
  record MemberDefinition(Member member, Map<String, Expr> defaults, Optional<Expr> body)
      implements Statement {
    @Override
    public String print(Printer printer) {
      return printer.member(this);
    }
  }

  /** Each of the {@code parents} is a name, or a call of a constructor. */
  record TemplateDefinition(
      Template template, Map<String, Expr> defaults, List<Expr> parents, List<Statement> body)
      implements Statement {
    @Override
    public String print(Printer printer) {
      return printer.template(this);
    }
  }
}
