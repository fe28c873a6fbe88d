package safeinit.benchmark;

import java.util.List;
import java.util.Set;
import safeinit.source.Location;
import safeinit.source.SourceFile;

/** A file with one mutation, and the faults that the peer sees only with it. */
record Variant(SourceFile original, Mutation mutation, Set<Verdict.Claim> claims) {
  SourceFile file() {
    return Mutation.apply(List.of(mutation), original);
  }

  @Override
  public String toString() {
    Location place = new Location(original, mutation.name().span());
    return mutation.kind() + " " + mutation.name().text() + " at " + place + ": " + claims;
  }
}
