package safeinit.calculus.typing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import safeinit.finding.Phrases;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.syntax.Modifier;

/** Checks that all members of one name in a class are one member, and that it has a body. */
record Overrides(Typer typer, ClassSymbol cls) {
  void check() {
    Set<String> names = new LinkedHashSet<>();
    for (ClassSymbol ancestor : cls.linearization()) {
      ancestor.declarations().members().forEach(member -> names.add(member.name()));
    }
    names.forEach(name -> check(name, cls.members().named(name)));
  }

  private void check(String name, List<Member> members) {
    Member implementation =
        members.stream()
            .filter(member -> !member.is(Member.Flag.ABSTRACT))
            .findFirst()
            .orElse(null);
    if (implementation == null && !members.isEmpty() && !cls.isAbstract()) {
      typer.log.error(
          placeOf(members.get(0)),
          Phrases.sentence(
              Phrases.quoted(cls) + " does not implement `" + typer.table.of(members.get(0)) + "`"),
          cls.isFinal() ? "Define it." : "Define it, or make the class abstract.");
    }
    for (int i = 0; i < members.size(); i++) {
      Member member = members.get(i);
      for (int j = 0; j < members.size(); j++) {
        boolean replaces =
            j > i
                ? member.owner() == cls || !member.is(Member.Flag.ABSTRACT)
                : member == implementation && !cls.isAbstract();
        if (replaces && meetFirstHere(member, members.get(j))) {
          checkPair(member, typer.table.of(members.get(j)));
        }
      }
    }
    if (!members.isEmpty() && members.get(0).owner() == cls) {
      Member own = members.get(0);
      Declaration universal = Prelude.find(Prelude.OVERRIDABLE, name);
      if (universal != null) {
        checkPair(own, universal);
      } else if (members.size() == 1 && typer.table.of(own).has(Modifier.OVERRIDE)) {
        typer.log.error(placeOf(own), "`" + name + "` overrides nothing.");
      }
    }
  }

  /** Else an ancestor has been checked for the pair. */
  private boolean meetFirstHere(Member one, Member other) {
    ClassSymbol superclass = cls.hierarchy().superclass();
    return one.owner() != other.owner()
        && (one.owner() == cls || !one.owner().derivesFrom(other.owner()))
        && (superclass == null
            || superclass.isAbstract()
            || !superclass.derivesFrom(one.owner())
            || !superclass.derivesFrom(other.owner()));
  }

  private void checkPair(Member member, Declaration required) {
    Declaration provided = typer.table.of(member);
    Span place = placeOf(member);
    String reason = null;
    if (required.has(Modifier.FINAL) || provided.has(Modifier.PRIVATE)) {
      reason = "A final member is never overridden, and a private one never overrides.";
    } else if (!takeTheSame(provided, required)) {
      reason = "An override takes the same parameters, and there is no overloading.";
    } else if (!typer.conformance.serves(provided, required, place)) {
      reason = "";
    }
    if (reason != null) {
      typer.log.error(place, "`" + provided + "` cannot override `" + required + "`.", reason);
    }
  }

  private boolean takeTheSame(Declaration provided, Declaration required) {
    List<Declaration> taken = provided.parameters();
    List<Declaration> passed = required.parameters();
    return taken.size() == passed.size()
        && IntStream.range(0, taken.size())
            .allMatch(
                i -> typer.conformance.conforms(taken.get(i).type(), passed.get(i).type(), null));
  }

  private Span placeOf(Member member) {
    return (member.owner() == cls ? member : cls.constructor()).source().tree().name().span();
  }
}
