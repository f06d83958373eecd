package dev.sheaf.workbook.opc;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.spill.LazyStrings;
import dev.sheaf.workbook.zip.EntryStream;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The shared strings of an xlsx or xlsb, whose part is checked even if it is loaded only in part.
 */
public final class SharedStringsPart extends LazyStrings {
  /** With this few left, loading them is cheaper than inflating the part again to check it. */
  private static final int FEW = 4096;

  private final OpcPackage parts;
  private final Optional<String> part;
  private final ReadContext context;
  private final BiFunction<EntryStream, Place, Items> parser;
  private @Nullable Items items;
  private boolean mustVerify;
  private boolean verified;

  /** Parses the part. It owns the stream that it was given. */
  public interface Items extends AutoCloseable {
    /** The next string, valid until the next call, or null once the whole part has proved sound. */
    @Nullable Utf8 next();

    @Override
    void close();
  }

  SharedStringsPart(
      OpcPackage parts,
      Optional<String> part,
      ReadContext context,
      BiFunction<EntryStream, Place, Items> parser) {
    super(context);
    this.parts = parts;
    this.part = part;
    this.context = context;
    this.parser = parser;
  }

  @Override
  protected @Nullable Utf8 next() {
    if (items == null && part.isPresent()) {
      items = parser.apply(open(), place());
    }
    return items == null ? null : items.next();
  }

  @Override
  public boolean find(int index, Utf8 target) {
    if (mustVerify && !verified) {
      load(1);
      verify();
    }
    return super.find(index, target);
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
    if (!load(FEW)) {
      try (EntryStream again = open()) {
        again.drain();
      }
    }
    verified = true;
  }

  /** The size of the part in the file. */
  long storedBytes() {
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
    super.close();
  }
}
