package dev.sheaf.workbook.spill;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.Utf8;
import org.jspecify.annotations.Nullable;

/** Shared strings that are loaded no further than the highest one asked for. */
public abstract class LazyStrings implements SharedStrings, AutoCloseable {
  private final StringTable table;
  private boolean complete;

  /** A parser may go on after a fault with an item less, which would renumber all the others. */
  private @Nullable RuntimeException failure;

  protected LazyStrings(ReadContext context) {
    table = new StringTable(context);
  }

  /** The file's next string, valid until the next call, or null after the last. */
  protected abstract @Nullable Utf8 next();

  @Override
  public boolean find(int index, Utf8 target) {
    if (index >= table.size()) {
      load(index + 1L - table.size());
    }
    return table.find(index, target);
  }

  /** Loads up to so many more strings, and tells whether their end has been reached. */
  protected final boolean load(long count) {
    if (failure != null) {
      throw failure;
    }
    try {
      for (long loaded = 0; loaded < count && !complete; loaded++) {
        Utf8 text = next();
        if (text == null) {
          complete = true;
        } else {
          table.add(text);
        }
      }
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
    return complete;
  }

  @Override
  public final boolean canPrefetch(int index) {
    return table.canPrefetch(index);
  }

  @Override
  public final void prefetch(int[] indexes, int count) {
    table.prefetch(indexes, count);
  }

  @Override
  public void close() {
    table.close();
  }
}
