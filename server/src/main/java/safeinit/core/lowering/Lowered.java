package safeinit.core.lowering;

/** All that lowering a member finds: its body, its type, and where its sites are. */
record Lowered(Body body, Type type, List<Span> spans) {
  /** What a member whose type depends on itself looks like meanwhile. */
  static Lowered pending(Member member) {
    Code code = new Code(Site.nameOf(member), "", null, List.of(), Expr.UNKNOWN, null);
    return new Lowered(new Body(Map.of(0, code), Body.Opening.NONE, List.of(), List.of()), Type.UNKNOWN, List.of());
  }
}
