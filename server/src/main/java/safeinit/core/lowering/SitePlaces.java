package safeinit.core.lowering;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import safeinit.core.Site;
import safeinit.source.Span;

/** Where each site of a member is. There is one for nearly every expression, so they are packed. */
final class SitePlaces {
  static final SitePlaces NONE = new SitePlaces(List.of(), List.of());

  /** For each site: its start and end, then the start and end of its name. */
  private final int[] offsets;

  SitePlaces(List<Span> spans, List<Span> nameSpans) {
    offsets = new int[4 * spans.size()];
    for (int site = 0; site < spans.size(); site++) {
      offsets[4 * site] = spans.get(site).start();
      offsets[4 * site + 1] = spans.get(site).end();
      offsets[4 * site + 2] = nameSpans.get(site).start();
      offsets[4 * site + 3] = nameSpans.get(site).end();
    }
  }

  Span span(Site site) {
    return spanAt(4 * site.index());
  }

  Span nameSpan(Site site) {
    return spanAt(4 * site.index() + 2);
  }

  private Span spanAt(int position) {
    return new Span(offsets[position], offsets[position + 1]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SitePlaces places && Arrays.equals(offsets, places.offsets);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(offsets);
  }
}
