package safeinit.globals;

/**
 * The settings of one analysis of an object.
 *
 * @param limit the {@link Effort} at which it gives up
 */
record AnalysisOptions(Precision precision, boolean strict, Extent extent, int limit) {
  /** Far more than an initializer that runs a whole application needs, once it merges. */
  static final int USUAL_LIMIT = 20_000_000;

  /** Past this, the faults of the first analysis stand as they are. */
  static final int SECOND_OPINION_LIMIT = 500_000;

  private static final int EXTRA_SEARCH_LIMIT = 60_000;

  /** A search that may give up early, since it only adds to what others find. */
  static AnalysisOptions forExtraSearch(Precision precision, Extent extent) {
    return new AnalysisOptions(precision, false, extent, EXTRA_SEARCH_LIMIT);
  }
}
