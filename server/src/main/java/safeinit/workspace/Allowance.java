package safeinit.workspace;

/** How much work may go into an answer before what is known so far is given instead. */
public interface Allowance {
  /**
   * Runs the work until it ends, or has used this share of what is left. Queries that it has
   * finished are kept either way.
   *
   * @return whether it ended
   */
  boolean attempt(double share, Runnable work);

  boolean isSpent();
}
