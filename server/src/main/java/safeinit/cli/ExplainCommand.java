package safeinit.cli;

import java.io.IOException;
import java.util.List;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import safeinit.finding.Explanation;
import safeinit.finding.Rule;

/** {@code safeinit explain}: prints a rule's text, or lists the rules. */
final class ExplainCommand implements Command {
  private final ArgSpec name =
      PositionalParamSpec.builder()
          .paramLabel("RULE")
          .index("0")
          .arity("0..1")
          .type(String.class)
          .description("The rule's name. Without one, the rules are listed.")
          .build();

  private final CommandSpec spec =
      Specs.command(
          "explain", List.of(name), "Say what a rule means, with an example and the fixes.");

  @Override
  public CommandSpec spec() {
    return spec;
  }

  @Override
  public ExitStatus run(Console console) throws IOException, CommandException {
    String id = name.getValue();
    if (id == null) {
      for (Rule rule : Rule.values()) {
        console.out().write(String.format("%-22s %s\n", rule.id(), Explanation.of(rule).summary()));
      }
    } else {
      Rule rule =
          Rule.withId(id)
              .orElseThrow(
                  () ->
                      new CommandException(
                          "unknown rule '" + id + "'; 'safeinit explain' lists the rules"));
      console.out().write("# " + id + "\n\n" + Explanation.of(rule).markdown());
    }
    return ExitStatus.CLEAN;
  }
}
