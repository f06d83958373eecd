package dev.sheaf.workbook.compound;

import dev.sheaf.workbook.Place;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntUnaryOperator;

/**
 * A linked list of sectors. It is followed no further than asked, so what stands after a stream's
 * last sector never matters.
 */
final class Chain {
  /** Stands for a sector past the chain's end. The file's own end marks are negative too. */
  static final int END = -1;

  private final int first;
  private final IntUnaryOperator successor;
  private final Sectors space;
  private final Place place;
  private final BitSet visited = new BitSet();
  private int[] sectors = new int[16];
  private int size;

  Chain(int first, IntUnaryOperator successor, Sectors space, Place place) {
    this.first = first;
    this.successor = successor;
    this.space = space;
    this.place = place;
  }

  /** The chain's sector at a 0-based index, or {@link #END}. */
  int sector(int index) {
    while (size <= index) {
      int next = size == 0 ? first : successor.applyAsInt(sectors[size - 1]);
      if (next < 0) {
        return END;
      }
      space.require(next);
      if (visited.get(next)) {
        throw place.damaged("the compound file's sectors are chained in a loop");
      }
      visited.set(next);
      if (size == sectors.length) {
        sectors = Arrays.copyOf(sectors, size * 2);
      }
      sectors[size++] = next;
    }
    return sectors[index];
  }
}
