package safeinit.query;

/** Pathological input has spent a budget. The message completes "The check stopped because …". */
public final class LimitExceeded extends RuntimeException {
  private static final long serialVersionUID = 1;

  public LimitExceeded(String reason) {
    super(reason, null, false, false);
  }
}
