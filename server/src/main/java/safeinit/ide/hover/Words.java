package safeinit.ide.hover;

import java.util.Collection;
import java.util.List;
import safeinit.finding.Phrases;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Desugaring;
import safeinit.symbols.Member;

/** The turns of phrase that hovers share. */
final class Words {
  private static final int MOST_LISTED = 10;

  private Words() {}

  /** "this `Mast`", or "this anonymous `Runnable`". */
  static String instance(String determiner, ClassSymbol cls) {
    String name = Phrases.quoted(cls);
    return determiner + " " + (cls.isAnonymous() ? name.substring(name.indexOf(' ') + 1) : name);
  }

  static String members(Collection<Member> members) {
    return list(
        members.stream()
            .filter(member -> !member.name().startsWith(Desugaring.PATTERN_FIELD))
            .map(Phrases::quoted)
            .distinct()
            .toList());
  }

  /** With commas alone, and more generous than a finding's message. */
  static String list(List<String> names) {
    if (names.size() > MOST_LISTED + 1) {
      return list(names.subList(0, MOST_LISTED)) + " and " + (names.size() - MOST_LISTED) + " more";
    }
    return names.isEmpty() ? "none" : String.join(", ", names);
  }

  /** "`a` is", or "`a` and `b` are". */
  static String are(List<String> names) {
    return Phrases.list(names) + (names.size() == 1 ? " is" : " are");
  }
}
