package safeinit.instances;

/** What is done with an unfinished argument, and how much is tracked. */
enum Discipline {
  /** As in the papers: an argument must be fully initialized before the call. */
  STRICT,
  /** It is followed into every target that is known. */
  FOLLOWING,
  /** The same, but not into methods, through which it could reach a whole program. */
  NEARBY,
  /** What calls give is not tracked, so that a search summarizes only what it visits. */
  SHALLOW
}
