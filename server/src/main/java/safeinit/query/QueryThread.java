package safeinit.query;

/** A thread that helps to answer the queries of a program that does not change. */
final class QueryThread extends Thread {
  /** Call chains are followed by deep recursion; only the pages that are touched cost memory. */
  private static final long STACK_BYTES = 512L << 20;

  final QueryStack stack = new QueryStack();

  QueryThread(Runnable work, int number) {
    super(null, work, "safeinit-checker-" + number, STACK_BYTES);
    setDaemon(true);
  }
}
