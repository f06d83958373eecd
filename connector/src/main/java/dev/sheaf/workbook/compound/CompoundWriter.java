package dev.sheaf.workbook.compound;

import static dev.sheaf.workbook.compound.CompoundFile.LEAST_BYTES_OUTSIDE_MINI_STREAM;
import static dev.sheaf.workbook.compound.CompoundFile.MINI_SECTOR_BYTES;
import static dev.sheaf.workbook.compound.CompoundFile.TABLE_SECTORS_IN_HEADER;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.SequentialBytes;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.apache.poi.util.LittleEndian;

/**
 * Writes a compound file front to back, holding only its small streams in memory. POI's writer
 * holds the whole file, or needs one that it can seek in, and stops at 2 GiB.
 *
 * <p>Every chain is a run of consecutive sectors, so the allocation table follows from the lengths
 * alone. The order is: that table, its index, and then the chains.
 */
public final class CompoundWriter {
  private static final int INDEX_SECTOR = -4;
  private static final int TABLE_SECTOR = -3;
  private static final int END_OF_CHAIN = -2;
  private static final int FREE = -1;
  private static final int SMALL_SECTOR = 512;
  private static final int LARGE_SECTOR = 4096;

  /** Small sectors allow a file of 2 GiB, tables included. */
  private static final long MOST_BYTES_IN_SMALL_SECTORS = 2_000_000_000L;

  /** Windows locks bytes just below 2 GiB, so the large sector that holds them stays empty. */
  private static final int LOCK_SECTOR = 0x7FFFFF00 / LARGE_SECTOR - 1;

  private final OutputStream out;
  private final Directory directory;
  private final int sectorBytes;
  private final int entriesPerSector;
  private final int lockSector;
  private final ByteArrayOutputStream miniStream = new ByteArrayOutputStream();
  private final ByteArrayOutputStream miniTable = new ByteArrayOutputStream();

  /** The streams in full sectors, by the number of their entry. */
  private final Map<Integer, ByteSource> large = new TreeMap<>();

  private final Set<Integer> lastSectors = new HashSet<>();
  private int tableSectors;
  private int indexSectors;
  private int nextSector;

  /** Writes a file with these nodes in its root, and flushes the stream. */
  public static void write(List<Node> nodes, OutputStream out) throws IOException {
    new CompoundWriter(new Directory(nodes), out).write();
  }

  private CompoundWriter(Directory directory, OutputStream out) {
    this.directory = directory;
    this.out = new BufferedOutputStream(out, 1 << 16);
    boolean isSmall =
        directory.streams().values().stream().mapToLong(ByteSource::length).sum()
            <= MOST_BYTES_IN_SMALL_SECTORS;
    sectorBytes = isSmall ? SMALL_SECTOR : LARGE_SECTOR;
    lockSector = isSmall ? Integer.MAX_VALUE : LOCK_SECTOR;
    entriesPerSector = sectorBytes / Integer.BYTES;
  }

  private void write() throws IOException {
    gatherSmallStreams();
    int directorySectors = directory.sectors(sectorBytes);
    sizeTable(
        directorySectors
            + sectorsFor(miniTable.size())
            + large.values().stream().mapToInt(stream -> sectorsFor(stream.length())).sum());
    int directoryAt = allocate(directorySectors);
    int miniTableAt = allocate(sectorsFor(miniTable.size()));
    large.forEach(
        (id, stream) ->
            directory.locate(id, allocate(sectorsFor(stream.length())), stream.length()));

    writeHeader(directoryAt, miniTableAt);
    for (int sector = 0; sector < tableSectors * entriesPerSector; sector++) {
      LittleEndian.putInt(tableEntry(sector), out);
    }
    writeIndex();
    int sector = copy(ByteSource.of(directory.bytes(sectorBytes)), directoryAt);
    sector = copy(ByteSource.of(miniTable.toByteArray()), sector);
    for (ByteSource stream : large.values()) {
      sector = copy(stream, sector);
    }
    out.flush();
  }

  private void gatherSmallStreams() throws IOException {
    for (Map.Entry<Integer, ByteSource> stream : directory.streams().entrySet()) {
      long length = stream.getValue().length();
      if (length >= LEAST_BYTES_OUTSIDE_MINI_STREAM) {
        large.put(stream.getKey(), stream.getValue());
        continue;
      }
      int first = miniStream.size() / MINI_SECTOR_BYTES;
      int count = divideUp(length, MINI_SECTOR_BYTES);
      directory.locate(stream.getKey(), count == 0 ? END_OF_CHAIN : first, length);
      miniStream.write(
          Arrays.copyOf(stream.getValue().read(0, (int) length), count * MINI_SECTOR_BYTES));
      for (int i = 1; i <= count; i++) {
        LittleEndian.putInt(i == count ? END_OF_CHAIN : first + i, miniTable);
      }
    }
    while (miniTable.size() % sectorBytes != 0) {
      LittleEndian.putInt(FREE, miniTable);
    }
    large.put(Directory.ROOT, ByteSource.of(miniStream.toByteArray()));
  }

  /** The table lists its own sectors and those of its index too, and perhaps the lock sector. */
  private void sizeTable(int chainSectors) {
    while ((long) tableSectors * entriesPerSector
        < chainSectors + tableSectors + indexSectors + 1) {
      tableSectors++;
      indexSectors =
          divideUp(Math.max(0, tableSectors - TABLE_SECTORS_IN_HEADER), entriesPerSector - 1);
    }
    nextSector = tableSectors + indexSectors;
  }

  /** Takes the next sectors for a chain, and returns its first. */
  private int allocate(int count) {
    if (count == 0) {
      return END_OF_CHAIN;
    }
    int first = nextSector == lockSector ? nextSector + 1 : nextSector;
    nextSector = first + count + (first < lockSector && first + count > lockSector ? 1 : 0);
    lastSectors.add(nextSector - 1);
    return first;
  }

  private int tableEntry(int sector) {
    if (sector < tableSectors + indexSectors) {
      return sector < tableSectors ? TABLE_SECTOR : INDEX_SECTOR;
    }
    if (sector >= nextSector) {
      return FREE;
    }
    if (sector == lockSector || lastSectors.contains(sector)) {
      return END_OF_CHAIN;
    }
    return sector + 1 == lockSector ? sector + 2 : sector + 1;
  }

  private void writeHeader(int directoryAt, int miniTableAt) throws IOException {
    boolean isSmall = sectorBytes == SMALL_SECTOR;
    ByteBuffer header = ByteBuffer.allocate(sectorBytes).order(ByteOrder.LITTLE_ENDIAN);
    header.put(CompoundFile.SIGNATURE).put(new byte[16]);
    // The minor and major version, the byte order and the two sector sizes as powers of two.
    header
        .putChar((char) 0x3E)
        .putChar((char) (isSmall ? 3 : 4))
        .putChar((char) 0xFFFE)
        .putChar((char) Integer.numberOfTrailingZeros(sectorBytes))
        .putChar((char) Integer.numberOfTrailingZeros(MINI_SECTOR_BYTES))
        .put(new byte[6]);
    header
        .putInt(isSmall ? 0 : directory.sectors(sectorBytes))
        .putInt(tableSectors)
        .putInt(directoryAt)
        .putInt(0)
        .putInt(LEAST_BYTES_OUTSIDE_MINI_STREAM)
        .putInt(miniTableAt)
        .putInt(sectorsFor(miniTable.size()))
        .putInt(indexSectors == 0 ? END_OF_CHAIN : tableSectors)
        .putInt(indexSectors);
    for (int sector = 0; sector < TABLE_SECTORS_IN_HEADER; sector++) {
      header.putInt(sector < tableSectors ? sector : FREE);
    }
    out.write(header.array());
  }

  private void writeIndex() throws IOException {
    int listed = TABLE_SECTORS_IN_HEADER;
    for (int number = 1; number <= indexSectors; number++) {
      for (int entry = 1; entry < entriesPerSector; entry++, listed++) {
        LittleEndian.putInt(listed < tableSectors ? listed : FREE, out);
      }
      LittleEndian.putInt(number == indexSectors ? END_OF_CHAIN : tableSectors + number, out);
    }
  }

  /** Writes whole sectors from the given one on, and returns the one after them. */
  private int copy(ByteSource stream, int firstSector) throws IOException {
    SequentialBytes in = new SequentialBytes(stream, 0);
    byte[] buffer = new byte[sectorBytes];
    int sector = firstSector;
    for (int left = sectorsFor(stream.length()); left > 0; left--, sector++) {
      if (sector == lockSector) {
        out.write(new byte[sectorBytes]);
        sector++;
      }
      Arrays.fill(buffer, in.readNBytes(buffer, 0, sectorBytes), sectorBytes, (byte) 0);
      out.write(buffer);
    }
    return sector;
  }

  private int sectorsFor(long bytes) {
    return divideUp(bytes, sectorBytes);
  }

  private static int divideUp(long amount, int unit) {
    return Math.toIntExact((amount + unit - 1) / unit);
  }
}
