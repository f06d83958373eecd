package dev.sheaf.workbook.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * The entries of a zip, as its central directory lists them. Names match ignoring case and the kind
 * of slash.
 */
public final class ZipArchive {
  static final int END_SIGNATURE = 0x06054b50;
  private static final int END_BYTES = 22;
  private static final int MOST_COMMENT_BYTES = 0xFFFF;
  static final int ZIP64_LOCATOR_SIGNATURE = 0x07064b50;
  private static final int ZIP64_LOCATOR_BYTES = 20;
  static final int ZIP64_END_SIGNATURE = 0x06064b50;
  static final int ZIP64_END_BYTES = 56;
  static final int ENTRY_SIGNATURE = 0x02014b50;
  private static final int ENTRY_BYTES = 46;
  static final int ZIP64_FIELD = 1;
  static final long OVERFLOWED = 0xFFFFFFFFL;

  private final ByteSource source;
  private final boolean usesHelpers;
  private final Place place;
  private final Map<String, Entry> entries = new LinkedHashMap<>();

  /** One file in the zip. The checksum is the CRC-32 of its inflated bytes. */
  public record Entry(
      String name,
      int flags,
      int method,
      int checksum,
      long storedSize,
      long size,
      long headerPosition,
      String comment) {}

  private record Directory(long position, long size) {}

  public ZipArchive(ByteSource source, ReadContext context) {
    this.source = source;
    usesHelpers = context.options().get(ReadOptions.HELPER_THREADS);
    this.place = context.place();
    Directory directory = findDirectory();
    if (directory.position < 0
        || directory.size < 0
        || directory.size > source.length() - directory.position) {
      throw place.damaged("the zip's directory lies outside the file");
    }
    context.limits().textBytes().check(directory.size, place);
    ByteBuffer listing =
        read(directory.position, (int) Math.min(Integer.MAX_VALUE - 8, directory.size));
    int at = 0;
    while (at < listing.limit()) {
      at = addEntry(listing, at);
    }
  }

  public Optional<Entry> find(String name) {
    return Optional.ofNullable(entries.get(key(name)));
  }

  public Collection<Entry> entries() {
    return Collections.unmodifiableCollection(entries.values());
  }

  /** The entry's content. The stream ends only after the size and checksum have proved right. */
  public EntryStream open(Entry entry, Place entryPlace) {
    return new EntryStream(source, entry, entryPlace, usesHelpers);
  }

  private static String key(String name) {
    String path = name.replace('\\', '/').toLowerCase(Locale.ROOT);
    return path.startsWith("/") ? path.substring(1) : path;
  }

  private Directory findDirectory() {
    long tailStart =
        Math.max(0, source.length() - ZIP64_LOCATOR_BYTES - END_BYTES - MOST_COMMENT_BYTES);
    ByteBuffer tail = read(tailStart, (int) (source.length() - tailStart));
    for (int at = tail.limit() - END_BYTES; at >= 0; at--) {
      // A comment may hold the signature too, but hardly a comment length that fits after it.
      if (tail.getInt(at) != END_SIGNATURE
          || at + END_BYTES + tail.getChar(at + 20) > tail.limit()) {
        continue;
      }
      int locator = at - ZIP64_LOCATOR_BYTES;
      if (locator >= 0 && tail.getInt(locator) == ZIP64_LOCATOR_SIGNATURE) {
        return zip64Directory(tail.getLong(locator + 8));
      }
      return new Directory(unsignedInt(tail, at + 16), unsignedInt(tail, at + 12));
    }
    throw place.damaged("the zip has no directory at its end, so the file was probably cut off");
  }

  private Directory zip64Directory(long endPosition) {
    ByteBuffer end = read(Math.max(0, endPosition), ZIP64_END_BYTES);
    if (end.limit() < ZIP64_END_BYTES || end.getInt(0) != ZIP64_END_SIGNATURE) {
      throw place.damaged("the zip64 directory is not where the file says");
    }
    return new Directory(end.getLong(48), end.getLong(40));
  }

  /** Returns the position of the following entry. */
  private int addEntry(ByteBuffer listing, int at) {
    if (listing.limit() - at < ENTRY_BYTES || listing.getInt(at) != ENTRY_SIGNATURE) {
      throw garbledDirectory();
    }
    int nameLength = listing.getChar(at + 28);
    int extra = at + ENTRY_BYTES + nameLength;
    int extraLength = listing.getChar(at + 30);
    if (extra + extraLength > listing.limit()) {
      throw garbledDirectory();
    }
    String name = UTF_8.decode(listing.slice(at + ENTRY_BYTES, nameLength)).toString();
    ByteBuffer wide = zip64Values(listing, extra, extra + extraLength);
    long size = widen(unsignedInt(listing, at + 24), wide);
    long storedSize = widen(unsignedInt(listing, at + 20), wide);
    long position = widen(unsignedInt(listing, at + 42), wide);
    int comment = extra + extraLength;
    int commentLength = Math.min(listing.getChar(at + 32), listing.limit() - comment);
    Entry entry =
        new Entry(
            name,
            listing.getChar(at + 8),
            listing.getChar(at + 10),
            listing.getInt(at + 16),
            storedSize,
            size,
            position,
            commentLength == 0
                ? ""
                : UTF_8.decode(listing.slice(comment, commentLength)).toString());
    if (!key(name).endsWith("/")) {
      Entry twin = entries.put(key(name), entry);
      if (twin != null && (twin.checksum != entry.checksum || twin.size != entry.size)) {
        throw place.damaged("the zip holds two different parts named " + name);
      }
    }
    return extra + extraLength + listing.getChar(at + 32);
  }

  private static ByteBuffer zip64Values(ByteBuffer listing, int start, int end) {
    for (int at = start; at + 4 <= end; at += 4 + listing.getChar(at + 2)) {
      if (listing.getChar(at) == ZIP64_FIELD) {
        return listing
            .slice(at + 4, Math.min(listing.getChar(at + 2), end - at - 4))
            .order(ByteOrder.LITTLE_ENDIAN);
      }
    }
    return ByteBuffer.allocate(0);
  }

  /** The zip64 field holds only the values that overflowed, in a fixed order. */
  private long widen(long value, ByteBuffer wide) {
    long result = value == OVERFLOWED && wide.remaining() >= Long.BYTES ? wide.getLong() : value;
    if (result < 0) {
      throw garbledDirectory();
    }
    return result;
  }

  private DamagedFileException garbledDirectory() {
    return place.damaged("the zip's directory is garbled");
  }

  private ByteBuffer read(long position, int length) {
    return ByteBuffer.wrap(source.read(position, length)).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static long unsignedInt(ByteBuffer buffer, int at) {
    return Integer.toUnsignedLong(buffer.getInt(at));
  }
}
