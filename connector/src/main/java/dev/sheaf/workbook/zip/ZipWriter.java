package dev.sheaf.workbook.zip;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.zip.ZipArchive.Entry;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.zip.ZipEntry;

/** Writes a zip as Excel and LibreOffice want it: plain, but for what only zip64 can hold. */
public final class ZipWriter {
  private static final int PLAIN_VERSION = 20;
  private static final int ZIP64_VERSION = 45;
  private static final int DESCRIPTOR_FLAG = 1 << 3;
  private static final int UTF8_FLAG = 1 << 11;
  private static final int DESCRIPTOR_SIGNATURE = 0x08074b50;
  private static final int MOST_ENTRIES = 0xFFFF;

  /** 1980-01-01, as Excel dates its parts. The same rows give the same bytes. */
  private static final int TIME_AND_DATE = 0x0021_0000;

  private final OutputStream out;
  private final Place place;
  private final long zip64From;
  private final List<Entry> entries = new ArrayList<>();
  private long position;

  public ZipWriter(OutputStream out, Place place) {
    this(out, place, ZipArchive.OVERFLOWED);
  }

  ZipWriter(OutputStream out, Place place, long zip64From) {
    this.out = new BufferedOutputStream(out, 1 << 16);
    this.place = place;
    this.zip64From = zip64From;
  }

  /** Adds content that is finished. */
  public void add(String name, DeflatedContent content, String comment) {
    add(
        new Entry(
            name,
            0,
            ZipEntry.DEFLATED,
            content.checksum(),
            content.storedSize(),
            content.size(),
            0,
            comment),
        name,
        () -> content.copyStored(this::write));
  }

  /** Adds another zip's entry, with its comment, without inflating it. */
  public void copy(ZipArchive source, Entry entry, String name) {
    try (EntryStream stream = source.open(entry, place.part(name))) {
      add(entry, name, () -> stream.copyStored(this::write));
    }
  }

  private void add(Entry like, String name, Runnable data) {
    boolean isLarge = Math.max(like.size(), like.storedSize()) >= zip64From;
    boolean isAscii = (name + like.comment()).chars().allMatch(c -> c < 0x80);
    int flags = (isLarge ? DESCRIPTOR_FLAG : 0) | (isAscii ? 0 : UTF8_FLAG);
    Entry entry =
        new Entry(
            name,
            flags,
            like.method(),
            like.checksum(),
            like.storedSize(),
            like.size(),
            position,
            like.comment());
    entries.add(entry);
    byte[] nameBytes = name.getBytes(UTF_8);
    ByteBuffer header = start(EntryStream.HEADER_SIGNATURE, nameBytes.length);
    describe(entry, header);
    if (isLarge) {
      // Excel takes a large entry only with no sizes and no extra field here.
      header.putInt(0).putLong(0);
    } else {
      header.putInt(entry.checksum()).putInt((int) entry.storedSize()).putInt((int) entry.size());
    }
    write(header.putChar((char) nameBytes.length).putChar((char) 0).put(nameBytes).flip());
    data.run();
    if (isLarge) {
      write(
          start(DESCRIPTOR_SIGNATURE, 0)
              .putInt(entry.checksum())
              .putLong(entry.storedSize())
              .putLong(entry.size())
              .flip());
    }
  }

  /** Writes the directory and flushes the stream, which stays open. */
  public void finish() {
    long start = position;
    entries.forEach(this::list);
    long size = position - start;
    if (position >= zip64From || entries.size() >= MOST_ENTRIES) {
      long end = position;
      write(
          start(ZipArchive.ZIP64_END_SIGNATURE, 0)
              .putLong(ZipArchive.ZIP64_END_BYTES - 12)
              .putChar((char) ZIP64_VERSION)
              .putChar((char) ZIP64_VERSION)
              .putLong(0)
              .putLong(entries.size())
              .putLong(entries.size())
              .putLong(size)
              .putLong(start)
              .flip());
      write(start(ZipArchive.ZIP64_LOCATOR_SIGNATURE, 0).putInt(0).putLong(end).putInt(1).flip());
    }
    char count = (char) Math.min(MOST_ENTRIES, entries.size());
    write(
        start(ZipArchive.END_SIGNATURE, 0)
            .putInt(0)
            .putChar(count)
            .putChar(count)
            .putInt(narrow(size))
            .putInt(narrow(start))
            .putChar((char) 0)
            .flip());
    try {
      out.flush();
    } catch (IOException e) {
      throw failure(e);
    }
  }

  private void list(Entry entry) {
    byte[] name = entry.name().getBytes(UTF_8);
    byte[] comment = entry.comment().getBytes(UTF_8);
    long[] wide = overflowing(entry);
    int wideBytes = wide.length * Long.BYTES;
    ByteBuffer record = start(ZipArchive.ENTRY_SIGNATURE, name.length + comment.length);
    describe(entry, record.putChar(version(entry)));
    record.putInt(entry.checksum()).putInt(narrow(entry.storedSize())).putInt(narrow(entry.size()));
    record.putChar((char) name.length).putChar((char) (wideBytes == 0 ? 0 : wideBytes + 4));
    record
        .putChar((char) comment.length)
        .putLong(0)
        .putInt(narrow(entry.headerPosition()))
        .put(name);
    if (wideBytes > 0) {
      record.putChar((char) ZipArchive.ZIP64_FIELD).putChar((char) wideBytes);
      LongStream.of(wide).forEach(record::putLong);
    }
    write(record.put(comment).flip());
  }

  private void describe(Entry entry, ByteBuffer record) {
    record
        .putChar(version(entry))
        .putChar((char) entry.flags())
        .putChar((char) entry.method())
        .putInt(TIME_AND_DATE);
  }

  private char version(Entry entry) {
    return (char) (overflowing(entry).length > 0 ? ZIP64_VERSION : PLAIN_VERSION);
  }

  private long[] overflowing(Entry entry) {
    return LongStream.of(entry.size(), entry.storedSize(), entry.headerPosition())
        .filter(value -> value >= zip64From)
        .toArray();
  }

  private int narrow(long value) {
    return (int) (value >= zip64From ? ZipArchive.OVERFLOWED : value);
  }

  private static ByteBuffer start(int signature, int textBytes) {
    return ByteBuffer.allocate(128 + textBytes).order(ByteOrder.LITTLE_ENDIAN).putInt(signature);
  }

  private void write(ByteBuffer bytes) {
    try {
      out.write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    } catch (IOException e) {
      throw failure(e);
    }
    position += bytes.remaining();
  }

  private UncheckedIOException failure(IOException cause) {
    return new UncheckedIOException(place + ": the file cannot be written (" + cause + ")", cause);
  }
}
