package safeinit.globals;

/**
 * The settings of one analysis of an object.
 *
 * @param limit the {@link Effort} at which it gives up
 */
record AnalysisOptions(Precision precision, boolean strict, Extent extent, int limit) {
  /** A search that may give up early, since it only adds to what others find. */
  static AnalysisOptions forExtraSearch(Precision precision, Extent extent) {
    return new AnalysisOptions(precision, false, extent, Effort.EXTRA_SEARCH_LIMIT);
  }
}
