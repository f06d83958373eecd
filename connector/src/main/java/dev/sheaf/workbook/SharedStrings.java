package dev.sheaf.workbook;

/** The texts that a workbook's cells refer to by number. */
public interface SharedStrings {
  SharedStrings NONE = (index, target) -> false;

  /** Points the target at a string, until the next call. False if there is no such string. */
  boolean find(int index, Utf8 target);

  /**
   * Whether a string is in memory, of bounded length, and among so many that {@link #prefetch}
   * pays.
   */
  default boolean canPrefetch(int index) {
    return false;
  }

  /** Draws strings into the processor's caches. */
  default void prefetch(int[] indexes, int count) {}
}
