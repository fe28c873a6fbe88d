package safeinit.calculus;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import safeinit.finding.Finding;
import safeinit.finding.Rule;
import safeinit.finding.Severity;
import safeinit.source.Location;
import safeinit.source.Span;
import safeinit.syntax.SyntaxTree;

/** A file's {@code //> using model NAME}, and what is wrong with such lines. */
public record ModelDirective(Model model, List<Finding> errors) {
  private static final Pattern DIRECTIVE = Pattern.compile("//>\\s*using\\s+model\\b(.*)");

  public static ModelDirective of(SyntaxTree tree) {
    Model chosen = null;
    List<Finding> errors = new ArrayList<>();
    for (Span comment : tree.directives()) {
      Matcher line = DIRECTIVE.matcher(tree.file().text()).region(comment.start(), comment.end());
      if (!line.lookingAt()) {
        continue;
      }
      String name = line.group(1).replaceFirst("//.*", "").strip();
      Optional<Model> named =
          Arrays.stream(Model.values()).filter(model -> model.id().equals(name)).findFirst();
      if (named.isEmpty()) {
        String known =
            Arrays.stream(Model.values()).map(Model::id).collect(Collectors.joining(", "));
        errors.add(
            error(
                tree,
                comment,
                "There is no model `" + name + "`.",
                "Choose one of " + known + "."));
      } else if (chosen != null
          || tree.statements().stream().anyMatch(code -> code.span().start() < comment.start())) {
        errors.add(error(tree, comment, "The model is chosen once, above all code.", ""));
      } else {
        chosen = named.get();
      }
    }
    return new ModelDirective(Objects.requireNonNullElse(chosen, Model.ABSTRACT), errors);
  }

  private static Finding error(SyntaxTree tree, Span span, String problem, String advice) {
    Location location = new Location(tree.file(), span);
    return new Finding(
        Rule.SYNTAX, Severity.ERROR, problem, advice, location, List.of(), List.of());
  }
}
