package dev.sheaf.fixedwidth;

import dev.sheaf.table.typed.Cures;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where the fields of a line are. */
final class Layout {
  /** Where each field starts, then the width of a line. */
  private final int[] starts;

  /** Where the blank columns before each field start. Null if the widths were given. */
  private final int @Nullable [] gaps;

  private Layout(int[] starts, int @Nullable [] gaps) {
    this.starts = starts;
    this.gaps = gaps;
  }

  static Layout of(List<Integer> widths) {
    int[] starts = new int[widths.size() + 1];
    for (int field = 0; field < widths.size(); field++) {
      starts[field + 1] = starts[field] + widths.get(field);
    }
    return new Layout(starts, null);
  }

  /**
   * A field for each run of columns that hold text in a sample.
   *
   * @param named the columns in which the header has text; empty without a header
   */
  static Layout find(BitSet filled, BitSet named, int width) {
    IntStream.Builder starts = IntStream.builder().add(0);
    IntStream.Builder gaps = IntStream.builder().add(0);
    int gap = filled.nextClearBit(Math.max(0, filled.nextSetBit(0)));
    for (int start = filled.nextSetBit(gap); start >= 0; start = filled.nextSetBit(gap)) {
      int end = filled.nextClearBit(start);
      // One space before text that has no name parts the words of one value.
      boolean continues =
          start - gap == 1
              && !named.isEmpty()
              && named.get(start, end).isEmpty()
              && named.previousSetBit(start) >= 0;
      if (!continues) {
        starts.add(start);
        gaps.add(gap);
      }
      gap = end;
    }
    return new Layout(starts.add(width).build().toArray(), gaps.build().toArray());
  }

  int fields() {
    return starts.length - 1;
  }

  int width() {
    return starts[fields()];
  }

  boolean isFound() {
    return gaps != null;
  }

  /** Where each field starts and the last one ends. The array is the caller's, for {@link #cut}. */
  int[] cuts() {
    return starts.clone();
  }

  /** Fits the cuts to a line, and returns what makes it malformed, if anything does. */
  @Nullable String cut(Line line, int[] cuts) {
    int last = fields() - 1;
    String fault = gaps == null ? null : cutInGaps(line, gaps, cuts);
    if (line.length() <= cuts[last]) {
      return "the line ends after "
          + line.length()
          + " characters, but its last field starts at character "
          + (cuts[last] + 1);
    }
    if (line.length() > cuts[last + 1] && !line.isBlankFrom(cuts[last + 1])) {
      return "the line has "
          + Cures.quote(line.slice(cuts[last + 1], line.length()).trimStart().trimEnd().toString())
          + " past its last field, which ends at character "
          + cuts[last + 1];
    }
    return fault;
  }

  /**
   * Below the sample, a longer value may reach into a gap from either side. It stays whole as long
   * as one run of blanks is left to cut at.
   */
  private @Nullable String cutInGaps(Line line, int[] gapStarts, int[] cuts) {
    String fault = null;
    for (int field = 1; field < fields(); field++) {
      int runs = 0;
      cuts[field] = starts[field];
      for (int at = gapStarts[field]; at < starts[field]; at++) {
        if (line.isBlankAt(at) && (at + 1 == starts[field] || !line.isBlankAt(at + 1))) {
          runs++;
          cuts[field] = at + 1;
        }
      }
      if (runs != 1 && fault == null) {
        fault =
            "the line has text in the blank columns that part two fields at character "
                + (starts[field] + 1);
      }
    }
    cuts[fields()] = Math.max(width(), line.length());
    return fault;
  }

  /** The 1-based characters of a field, for messages. */
  String nameOf(int field) {
    return "characters " + (starts[field] + 1) + "-" + starts[field + 1];
  }

  /** As the option is written. */
  @Override
  public String toString() {
    return IntStream.range(0, fields())
        .mapToObj(field -> String.valueOf(starts[field + 1] - starts[field]))
        .collect(Collectors.joining(","));
  }
}
