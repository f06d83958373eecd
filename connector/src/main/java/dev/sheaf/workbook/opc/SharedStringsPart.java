package dev.sheaf.workbook.opc;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SharedStrings;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.spill.StringTable;
import dev.sheaf.workbook.zip.EntryStream;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** The shared strings of an xlsx or xlsb, loaded no further than the highest one asked for. */
public final class SharedStringsPart implements SharedStrings, AutoCloseable {
  /** With this few left, loading them is cheaper than inflating the part again to check it. */
  private static final int FEW = 4096;

  private final OpcPackage parts;
  private final Optional<String> part;
  private final ReadContext context;
  private final BiFunction<EntryStream, Place, Items> parser;
  private final StringTable table;
  private @Nullable Items items;
  private boolean complete;
  private boolean mustVerify;
  private boolean verified;
  private @Nullable RuntimeException failure;

  /** Parses the part. It owns the stream that it was given. */
  public interface Items extends AutoCloseable {
    /** The next string, valid until the next call, or null once the whole part has proved sound. */
    @Nullable Utf8 next();

    @Override
    void close();
  }

  public SharedStringsPart(
      OpcPackage parts,
      Optional<String> part,
      ReadContext context,
      BiFunction<EntryStream, Place, Items> parser) {
    this.parts = parts;
    this.part = part;
    this.context = context;
    this.parser = parser;
    table = new StringTable(context);
    complete = part.isEmpty();
  }

  @Override
  public boolean find(int index, Utf8 target) {
    if (index >= table.size()) {
      loadThrough(index);
    }
    if (mustVerify && !verified) {
      verify();
    }
    return table.find(index, target);
  }

  @Override
  public boolean canPrefetch(int index) {
    return table.canPrefetch(index);
  }

  @Override
  public void prefetch(int[] indexes, int count) {
    table.prefetch(indexes, count);
  }

  /** A parser may go on after a fault with an item less, which would renumber all the others. */
  private void loadThrough(long index) {
    if (failure != null) {
      throw failure;
    }
    try {
      addItemsThrough(index);
    } catch (RuntimeException e) {
      failure = e;
      throw e;
    }
  }

  private void addItemsThrough(long index) {
    while (!complete && table.size() <= index) {
      if (items == null) {
        items = parser.apply(open(), place());
      }
      Utf8 text = items.next();
      if (text == null) {
        complete = true;
      } else {
        table.add(text);
      }
    }
  }

  /**
   * Fails if the part fails its checksum. While no string has been asked for, the check waits for
   * the first: rows may be kept and decoded after their sheet has ended.
   */
  public void verify() {
    mustVerify = true;
    if (items == null || verified) {
      return;
    }
    loadThrough((long) table.size() + FEW);
    if (!complete) {
      try (EntryStream again = open()) {
        again.drain();
      }
    }
    verified = true;
  }

  /** The size of the part in the file. */
  public long storedBytes() {
    return part.flatMap(parts.zip()::find).map(ZipArchive.Entry::storedSize).orElse(0L);
  }

  private EntryStream open() {
    return parts.open(part.orElseThrow(), place());
  }

  private Place place() {
    return context.place().part(part.orElseThrow());
  }

  @Override
  public void close() {
    if (items != null) {
      items.close();
    }
    table.close();
  }
}
