package dev.sheaf.workbook.spill;

import static java.util.Objects.requireNonNull;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Shared strings as UTF-8, in pages on the heap up to a budget and on local disk after it. Writers
 * list strings in order of first use, so those that repeat most tend to stay on the heap.
 */
final class StringTable implements AutoCloseable {
  private static final int PAGE_BITS = 18;
  private static final int PAGE_SIZE = 1 << PAGE_BITS;
  private static final int FIRST_PAGE_SIZE = 1 << 12;
  private static final long MOST_DEFAULT_BUDGET = 128L << 20;

  /** About so many stay in the caches unaided. */
  private static final int CACHED_STRINGS = 4096;

  private static final int MOST_PREFETCHED_BYTES = 1 << 15;

  private final ReadContext context;
  private long budgetLeft;
  private byte[][] pages = {new byte[FIRST_PAGE_SIZE]};
  private int page;
  private int usedOfPage;

  /** Per string: 14 bits of page, 18 of offset and 32 of length. */
  private long[] entries = new long[256];

  private int longest;

  /** Keeps the compiler from dropping loads whose only purpose is the cache. */
  @SuppressWarnings("UnusedVariable")
  private int prefetched;

  private int onHeap;
  private int size;
  private @Nullable SpilledStrings spilled;

  StringTable(ReadContext context) {
    this.context = context;
    budgetLeft =
        context
            .options()
            .find(ReadOptions.SHARED_STRINGS_MEMORY)
            .map(Integer::longValue)
            .orElse(Math.min(MOST_DEFAULT_BUDGET, Runtime.getRuntime().maxMemory() / 16));
  }

  int size() {
    return size;
  }

  void add(Utf8 text) {
    context.limits().sharedStrings().check(size + 1L, context.place());
    context.limits().textBytes().check(text.length(), context.place());
    budgetLeft -= text.length() + Long.BYTES;
    if (budgetLeft >= 0) {
      addOnHeap(text);
    } else {
      if (spilled == null) {
        spilled = new SpilledStrings(new ScratchFile(context));
      }
      spilled.add(text);
    }
    size++;
  }

  private void addOnHeap(Utf8 text) {
    int length = text.length();
    longest = Math.max(longest, length);
    if (usedOfPage + length >= pages[page].length) {
      if (++page == pages.length) {
        pages = Arrays.copyOf(pages, page * 2);
      }
      pages[page] = new byte[Math.max(length, Math.min(PAGE_SIZE, pages[page - 1].length * 2))];
      usedOfPage = 0;
    }
    if (onHeap == entries.length) {
      entries = Arrays.copyOf(entries, onHeap + onHeap / 2);
    }
    System.arraycopy(text.bytes(), text.start(), pages[page], usedOfPage, length);
    entries[onHeap++] = ((long) page << PAGE_BITS | usedOfPage) << 32 | length;
    usedOfPage += length;
  }

  boolean find(int index, Utf8 target) {
    if (index < 0 || index >= size) {
      return false;
    }
    if (index < onHeap) {
      long entry = entries[index];
      target.set(pageOf(entry), offsetOf(entry), (int) entry);
    } else {
      requireNonNull(spilled).find(index - onHeap, target);
    }
    return true;
  }

  boolean canPrefetch(int index) {
    return onHeap > CACHED_STRINGS && index < onHeap && longest <= MOST_PREFETCHED_BYTES;
  }

  void prefetch(int[] indexes, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += (int) entries[indexes[i]];
    }
    for (int i = 0; i < count; i++) {
      long entry = entries[indexes[i]];
      sum += pageOf(entry)[offsetOf(entry)];
    }
    prefetched += sum;
  }

  private byte[] pageOf(long entry) {
    return pages[(int) (entry >>> (32 + PAGE_BITS))];
  }

  private static int offsetOf(long entry) {
    return (int) (entry >>> 32) & (PAGE_SIZE - 1);
  }

  @Override
  public void close() {
    if (spilled != null) {
      spilled.close();
    }
  }
}
