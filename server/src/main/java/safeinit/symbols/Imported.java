package safeinit.symbols;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.syntax.Statement;

/**
 * An import or export whose qualifier is resolved.
 *
 * @param aliases from the name that is used to the member's own
 * @param listed the members that are named, and so are left out of the wildcard
 */
record Imported(
    Path qualifier,
    Map<String, String> aliases,
    Set<String> listed,
    boolean wildcard,
    boolean givens) {

  static final Imported NOTHING =
      new Imported(new Path.External(""), Map.of(), Set.of(), false, false);

  static Imported resolve(Statement.Import clause, Scope scope) {
    Map<String, String> aliases = new LinkedHashMap<>();
    Set<String> listed = new HashSet<>();
    boolean wildcard = false;
    boolean givens = false;
    for (Statement.Selector selector : clause.selectors()) {
      if (selector instanceof Statement.Selector.Named named) {
        listed.add(named.name().text());
        if (!named.alias().equals("_")) {
          aliases.put(named.alias(), named.name().text());
        }
      }
      wildcard |= selector instanceof Statement.Selector.Wildcard;
      givens |= selector instanceof Statement.Selector.Givens;
    }
    return new Imported(
        Paths.resolve(clause.qualifier(), scope), aliases, listed, wildcard, givens);
  }

  /** The member that a name would stand for, if the qualifier has it. */
  @Nullable String original(String name) {
    String aliased = aliases.get(name);
    return aliased != null ? aliased : wildcard && !listed.contains(name) ? name : null;
  }
}
