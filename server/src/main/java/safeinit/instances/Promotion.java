package safeinit.instances;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.evaluation.Dispatch;
import safeinit.evaluation.Enclosure;
import safeinit.evaluation.Fields;
import safeinit.evaluation.Trail;
import safeinit.evaluation.Values;
import safeinit.finding.Phrases;
import safeinit.library.Library;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/**
 * Early promotion: a value counts as hot once nothing that can be done with it reaches an
 * unassigned field. What is promoted stays so, since fields are only ever added.
 */
final class Promotion {
  /** Why a value cannot be promoted yet, with the path from it to that reason. */
  record Obstacle(Kind kind, Trail trail, @Nullable Member field) {
    enum Kind {
      /** It leads to the object under construction itself. */
      THIS,
      READ,
      COLD,
      /** Instances of its inner classes could be made, which are not explored. */
      INNER_CLASSES,
      /** The search was given up, since too much can be done with the value. */
      TOO_WIDE
    }
  }

  /**
   * How many summaries one search may look up. An inner object of a compiler leads to all of the
   * compiler, and so does the next. So each search that is given up halves this for the later ones.
   */
  private static final int FIRST_ALLOWANCE = 8_000;

  private static final int LEAST_ALLOWANCE = 250;

  private record Pending(Value value, Trail trail) {}

  private final Summaries summaries;
  private final FieldStates fields;
  private final Set<Member> unassigned;

  /** Whether only the read of a named field is an obstacle, and not what cannot be followed. */
  private final boolean readsOnly;

  private final Set<Value> promoted = new HashSet<>();
  private final Set<Value> trying = new HashSet<>();
  private final Set<Value> refused = new HashSet<>();
  private int refusedAt = -1;
  private int allowance = FIRST_ALLOWANCE;

  Promotion(Summaries summaries, FieldStates fields, boolean readsOnly) {
    this.summaries = summaries;
    this.fields = fields;
    this.unassigned = fields.unassigned();
    this.readsOnly = readsOnly;
  }

  /** Null if the values can be promoted now. */
  @Nullable Obstacle obstacle(Values<Value> values, Trail trail) {
    Obstacle givenUp = new Obstacle(Obstacle.Kind.TOO_WIDE, trail, null);
    Obstacle found =
        summaries.<@Nullable Obstacle>searchWithin(allowance, () -> search(values, trail), givenUp);
    if (givenUp.equals(found)) {
      trying.clear();
      allowance = Math.max(allowance / 2, LEAST_ALLOWANCE);
    }
    return found;
  }

  private @Nullable Obstacle search(Values<Value> values, Trail trail) {
    Search search = new Search();
    search.require(values, trail);
    Obstacle obstacle = search.run();
    if (obstacle == null) {
      promoted.addAll(search.assumed);
    }
    return obstacle;
  }

  /** By local reasoning, what is made of promoted values is hot, whatever its class does. */
  private boolean isMadeOfHot(Value.Warm warm, Trail trail) {
    if (refusedAt != unassigned.size()) {
      refusedAt = unassigned.size();
      refused.clear();
    }
    if (refused.contains(warm) || !trying.add(warm)) {
      return false;
    }
    Values<Value> parts = Values.joinAll(warm.parts());
    boolean hot = parts.all(part -> !(part instanceof Value.This)) && search(parts, trail) == null;
    trying.remove(warm);
    if (!hot) {
      refused.add(warm);
    }
    return hot;
  }

  /**
   * Assumes that the values it meets can be promoted, and looks for anything that says otherwise.
   */
  private final class Search {
    final Set<Value> assumed = new HashSet<>();
    private final Deque<Pending> pending = new ArrayDeque<>();
    private final Explorer explorer = new Explorer(summaries, fields);

    void require(Values<Value> values, Trail trail) {
      for (Value value : values) {
        if (!value.isHot() && !promoted.contains(value) && assumed.add(value)) {
          pending.add(new Pending(value, trail));
        }
      }
    }

    @Nullable Obstacle run() {
      Obstacle obstacle = null;
      while (obstacle == null) {
        Explorer.Reached reached = explorer.next();
        if (reached != null) {
          obstacle = examine(reached.effect(), reached.trail());
        } else if (pending.isEmpty()) {
          return null;
        } else {
          Pending next = pending.remove();
          obstacle = open(next.value(), next.trail());
        }
      }
      return obstacle;
    }

    private @Nullable Obstacle examine(Effect effect, Trail trail) {
      if (effect instanceof Effect.Read read
          && unassigned.contains(read.field())
          && !(readsOnly && isHarmless(read, trail))) {
        return new Obstacle(
            Obstacle.Kind.READ,
            trail.then(read.site(), () -> "reads " + Phrases.quoted(read.field())),
            read.field());
      }
      if (effect instanceof Effect.Call call) {
        explorer.enter(call, trail);
      } else if (effect instanceof Effect.Escape escape) {
        require(
            escape.value(),
            trail.then(escape.site(), () -> "an unfinished value is " + escape.how()));
      } else if (effect instanceof Effect.ColdUse use) {
        require(
            Values.of(use.value()),
            trail.then(use.site(), () -> use.how() + " an unfinished value"));
      }
      return null;
    }

    /** A read that is doubtful twice over is not worth a note. */
    private boolean isHarmless(Effect.Read read, Trail trail) {
      return !trail.isKnown() || Fields.repeatsDefault(read.field(), summaries.bodies);
    }

    private @Nullable Obstacle open(Value value, Trail trail) {
      if (value instanceof Value.This self && readsOnly) {
        tryCallbacks(self, trail);
        return null;
      }
      if (value instanceof Value.This) {
        return new Obstacle(Obstacle.Kind.THIS, trail, null);
      }
      if (value instanceof Value.Cold cold) {
        require(cold.origin(), trail);
        return cold.origin().isEmpty() && !readsOnly
            ? new Obstacle(Obstacle.Kind.COLD, trail, null)
            : null;
      }
      if (value instanceof Value.Held held) {
        require(Values.joinAll(held.slots()), trail);
      } else if (value instanceof Value.Fun fun) {
        int count = summaries.bodies.code(fun.routine()).parameters().size();
        tryOut(
            new Context.Run(fun.routine(), fun.enclosure(), Collections.nCopies(count, Value.HOT)),
            trail);
      } else if (value instanceof Value.Warm warm && !isMadeOfHot(warm, trail)) {
        return open(warm, trail);
      }
      return null;
    }

    private @Nullable Obstacle open(Value.Warm warm, Trail trail) {
      Layout layout = summaries.layoutOf(warm);
      for (ClassSymbol cls : warm.cls().linearization()) {
        // The part of a class with a hot outer and hot parameters reaches nothing unfinished,
        // but through methods that other parts override, and those are tried where they are.
        if (cls.linearization().stream().allMatch(part -> isHotPart(part, layout))) {
          continue;
        }
        if (!cls.declarations().classes().isEmpty() && !readsOnly) {
          return new Obstacle(Obstacle.Kind.INNER_CLASSES, trail, null);
        }
        for (Member member : cls.declarations().members()) {
          Trail used =
              trail.then(
                  Site.nameOf(member), () -> "whoever gets it may use " + Phrases.quoted(member));
          if (member.is(Member.Flag.PARAMETER)) {
            require(layout.parameters().getOrDefault(member, Values.none()), used);
          } else if (member.isField()) {
            require(
                summaries.of(Context.Run.initializer(warm, member, summaries.bodies)).value(),
                used);
          } else if (!member.is(Member.Flag.ABSTRACT)
              && Dispatch.implementation(warm.cls(), member) == member) {
            tryOut(Context.Run.of(warm, member), used);
          }
        }
      }
      return null;
    }

    /**
     * Whoever gets {@code this} most likely knows it as a listener, by the methods that it
     * overrides.
     */
    private void tryCallbacks(Value.This self, Trail trail) {
      for (Member method : self.cls().declarations().members()) {
        if (method.kind() == Member.Kind.METHOD && isCallback(method)) {
          explorer.enterOnce(
              Context.Run.of(self, method),
              trail.then(
                  Site.nameOf(method), () -> "whoever gets it may call " + Phrases.quoted(method)));
        }
      }
    }

    private void tryOut(Context context, Trail trail) {
      explorer.enterOnce(context, trail);
      require(summaries.of(context).value(), trail);
    }
  }

  private static boolean isCallback(Member method) {
    return !method.is(Member.Flag.ABSTRACT)
        && !method.shape().clauses().isEmpty()
        && Library.universal(method.name()) == null
        && (method.is(Member.Flag.OVERRIDE)
            || method.owner().members().named(method.name()).stream()
                .anyMatch(other -> other.is(Member.Flag.ABSTRACT)));
  }

  private static boolean isHotPart(ClassSymbol cls, Layout layout) {
    return Value.areHot(layout.outers().getOrDefault(cls, Enclosure.none()))
        && cls.declarations().parameters().stream()
            .allMatch(
                field -> Value.areHot(layout.parameters().getOrDefault(field, Values.none())));
  }
}
