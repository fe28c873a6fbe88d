package safeinit.finding;

import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * What a checker finds. It holds no positions, so it can be cached across edits.
 *
 * @param entry the class or object that was being checked
 * @param offence the expression at fault, wherever it is
 * @param field the field that the fault is about, if any
 */
public record Fault(
    Rule rule,
    ClassSymbol entry,
    Site offence,
    @Nullable Member field,
    Wording wording,
    List<Step> trace,
    List<Step> related,
    Certainty certainty) {

  /** What goes wrong, and what to do about it. */
  public record Wording(String problem, String advice) {}

  public enum Certainty {
    TRACED,
    /** The path exists only because mutable objects were merged; regions would remove it. */
    MERGED
  }

  /** Faults with equal keys are one fault, met from several entry points. */
  public record Key(Rule rule, Site offence, @Nullable Object subject) {}

  public Key key() {
    // Each object that depends on foreign state has that problem for itself.
    return new Key(rule, offence, rule == Rule.FOREIGN_MUTABLE_STATE ? entry : field);
  }

  public Fault withCertainty(Certainty other) {
    return new Fault(rule, entry, offence, field, wording, trace, related, other);
  }

  /** The check of this entry point did not finish. */
  public static Fault incomplete(ClassSymbol entry, Throwable cause) {
    return new Fault(
        Rule.INCOMPLETE,
        entry,
        Site.nameOf(entry),
        null,
        Phrases.stopped(Phrases.quoted(entry), cause),
        List.of(),
        List.of(),
        Certainty.TRACED);
  }
}
