package safeinit.core.lowering;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import safeinit.core.Bodies;
import safeinit.core.Body;
import safeinit.core.Captures;
import safeinit.core.ComparedParameters;
import safeinit.core.Expr;
import safeinit.core.LibraryCode;
import safeinit.core.Routine;
import safeinit.core.Site;
import safeinit.project.LanguageRule;
import safeinit.query.Derivation;
import safeinit.query.Engine;
import safeinit.query.Table;
import safeinit.source.Span;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;
import safeinit.symbols.Program;
import safeinit.symbols.Type;

/**
 * The queries of the lowering. Each part of its result has its own, to stop the wave of an edit.
 */
public final class LoweredBodies implements Bodies {
  private final BytecodeFacts libraryCode;
  private final Derivation<Member, Lowered> lowered;
  private final Derivation<Member, Body> bodies;
  private final Derivation<Member, Type> types;
  private final Derivation<Member, Optional<Expr>> constants;
  private final Table<Routine, Captures> routineCaptures;
  private final Derivation<ClassSymbol, Captures> classCaptures;

  private final Table<Routine, Set<Integer>> comparedParameters;

  public LoweredBodies(Program program) {
    Engine engine = program.engine();
    libraryCode = new BytecodeFacts(program);
    lowered = new Derivation<>(engine, this::lower, Lowered::pending);
    bodies = new Derivation<>(engine, member -> lowered.of(member).body());
    types = new Derivation<>(engine, member -> lowered.of(member).type(), member -> Type.UNKNOWN);
    constants =
        new Derivation<>(
            engine,
            field -> ConstantFields.valueOf(field, lowered.of(field)),
            member -> Optional.empty());
    routineCaptures = new Table<>(engine, routine -> Captures.of(routine, this), Captures.NONE);
    classCaptures = new Derivation<>(engine, cls -> Captures.of(cls, this), cls -> Captures.NONE);
    comparedParameters =
        new Table<>(engine, routine -> ComparedParameters.of(code(routine)), Set.<Integer>of());
    program.inferTypesWith(types::of);
  }

  @Override
  public LibraryCode libraryCode() {
    return libraryCode;
  }

  @Override
  public Body of(Member member) {
    return bodies.of(member);
  }

  @Override
  public Optional<Expr> constant(Member field) {
    return inlined(field).filter(value -> !value.equals(Expr.UNKNOWN));
  }

  /** Like {@link #constant}, but {@link Expr#UNKNOWN} for what may be a library's constant. */
  Optional<Expr> inlined(Member field) {
    return ConstantFields.isCandidate(field) ? constants.of(field) : Optional.empty();
  }

  @Override
  public Set<Integer> comparedParameters(Routine routine) {
    return comparedParameters.of(routine);
  }

  @Override
  public Captures captures(Routine routine) {
    return routineCaptures.of(routine);
  }

  @Override
  public Captures captures(ClassSymbol local) {
    return classCaptures.of(local);
  }

  @Override
  public Span span(Site site) {
    return locate(site, SitePlaces::span);
  }

  @Override
  public Span nameSpan(Site site) {
    return locate(site, SitePlaces::nameSpan);
  }

  @Override
  public Optional<LanguageRule> ruleBehind(Site site) {
    return site.isName()
        ? Optional.empty()
        : Optional.ofNullable(lowered.of(site.member()).versionDependent().get(site));
  }

  /** Of a compiled member's tree, only a constant has a body. */
  private Lowered lower(Member member) {
    return member.isCompiled() && !member.is(Member.Flag.INFERRED)
        ? new Lowered(libraryCode.bodyOf(member), Type.UNKNOWN, 0, SitePlaces.NONE, Map.of())
        : MemberLowering.lower(member, this);
  }

  private Span locate(Site site, BiFunction<SitePlaces, Site, Span> part) {
    if (site.member().isCompiled()) {
      return libraryCode.locate(site).span();
    }
    if (site.isName()) {
      return site.member().nameSpan();
    }
    int start = site.member().span().start();
    Lowered result = lowered.of(site.member());
    return part.apply(result.places(), site).shifted(start - result.origin());
  }
}
