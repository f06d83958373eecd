package dev.sheaf.workbook.compound;

import static dev.sheaf.workbook.compound.Directory.CHILD_AT;
import static dev.sheaf.workbook.compound.Directory.ENTRY_BYTES;
import static dev.sheaf.workbook.compound.Directory.FIRST_SECTOR_AT;
import static dev.sheaf.workbook.compound.Directory.LEFT_AT;
import static dev.sheaf.workbook.compound.Directory.LENGTH_AT;
import static dev.sheaf.workbook.compound.Directory.NAME_BYTES;
import static dev.sheaf.workbook.compound.Directory.RIGHT_AT;
import static dev.sheaf.workbook.compound.Directory.STREAM_TYPE;
import static dev.sheaf.workbook.compound.Directory.TYPE_AT;
import static java.nio.charset.StandardCharsets.UTF_16LE;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;

/**
 * The streams in the root storage of a compound file, read in place and by position.
 *
 * <p>POI's reader does not serve here: it either copies the whole file to the heap or needs a
 * {@code FileChannel}, which it reads a sector at a time, and its streams seek only by skipping.
 */
public final class CompoundFile {
  static final byte[] SIGNATURE = {
    (byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0, (byte) 0xA1, (byte) 0xB1, 0x1A, (byte) 0xE1
  };

  private static final int HEADER_BYTES = 512;
  private static final int SECTOR_SHIFT_AT = 30;
  private static final int FIRST_DIRECTORY_SECTOR_AT = 48;
  private static final int FIRST_MINI_TABLE_SECTOR_AT = 60;
  private static final int FIRST_INDEX_SECTOR_AT = 68;
  private static final int TABLE_SECTORS_AT = 76;
  static final int TABLE_SECTORS_IN_HEADER = 109;

  static final int MINI_SECTOR_BYTES = 64;
  static final int LEAST_BYTES_OUTSIDE_MINI_STREAM = 4096;

  private final Place place;
  private final ByteBuffer header;
  private final Sectors sectors;
  private final Chain tableIndex;
  private final IntUnaryOperator table;
  private final Entry root;
  private final Map<String, Entry> streams = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private record Entry(
      String name, int type, int left, int right, int child, int firstSector, long length) {}

  /** The source must stay open as long as any stream is read, and is the caller's to close. */
  public static CompoundFile open(ByteSource source, ReadContext context) {
    return new CompoundFile(new BlockCache(source), context);
  }

  /** Whether a file's first bytes, eight or more, are those of a compound file. */
  public static boolean begins(byte[] start) {
    return Arrays.equals(Arrays.copyOf(start, SIGNATURE.length), SIGNATURE);
  }

  private CompoundFile(ByteSource file, ReadContext context) {
    place = context.place();
    byte[] start = file.read(0, HEADER_BYTES);
    if (start.length < HEADER_BYTES || !begins(start)) {
      throw place.damaged("the compound file's header is cut off or missing");
    }
    header = ByteBuffer.wrap(start).order(ByteOrder.LITTLE_ENDIAN);
    int shift = header.getShort(SECTOR_SHIFT_AT);
    if (shift != 9 && shift != 12) {
      throw place.damaged("the compound file's sectors have neither 512 nor 4,096 bytes");
    }
    sectors = new Sectors(file, 1 << shift, 1 << shift, place);
    tableIndex =
        new Chain(
            header.getInt(FIRST_INDEX_SECTOR_AT),
            sector -> sectors.entry(sector, tableSectorsPerIndexSector()),
            sectors,
            place);
    table = sectors.table(this::tableSector);
    Chain directory = chain(header.getInt(FIRST_DIRECTORY_SECTOR_AT));
    root =
        entry(directory, 0).orElseThrow(() -> place.damaged("the compound file has no directory"));
    listStreams(directory, new Budget(context.limits().textBytes(), place));
  }

  /**
   * The stream of a name, in any case. Its length is the one that the file states: reading a part
   * that is missing throws {@link DamagedFileException}.
   */
  public Optional<ByteSource> stream(String name) {
    return Optional.ofNullable(streams.get(name)).map(this::content);
  }

  private ByteSource content(Entry entry) {
    // A file without a mini stream keeps even its small streams in full sectors.
    if (entry.length >= LEAST_BYTES_OUTSIDE_MINI_STREAM
        || root.firstSector < 0
        || root.length == 0) {
      return sectors.stream(chain(entry.firstSector), entry.length);
    }
    ByteSource miniStream = sectors.stream(chain(root.firstSector), sectors.capacity());
    Sectors mini = new Sectors(miniStream, 0, MINI_SECTOR_BYTES, place);
    Chain miniTable = chain(header.getInt(FIRST_MINI_TABLE_SECTOR_AT));
    return mini.stream(
        new Chain(entry.firstSector, sectors.table(miniTable::sector), mini, place), entry.length);
  }

  private Chain chain(int first) {
    return new Chain(first, table, sectors, place);
  }

  /** The header lists the allocation table's first sectors, and the index the rest. */
  private int tableSector(int number) {
    if (number < TABLE_SECTORS_IN_HEADER) {
      return header.getInt(TABLE_SECTORS_AT + number * Integer.BYTES);
    }
    int inIndex = number - TABLE_SECTORS_IN_HEADER;
    int indexSector = tableIndex.sector(inIndex / tableSectorsPerIndexSector());
    return sectors.entry(indexSector, inIndex % tableSectorsPerIndexSector());
  }

  /** The last entry of an index sector links to the next one. */
  private int tableSectorsPerIndexSector() {
    return sectors.sectorBytes() / Integer.BYTES - 1;
  }

  /** Visits the whole tree of siblings, since not every writer keeps it sorted. */
  private void listStreams(Chain directory, Budget names) {
    Set<Integer> visited = new HashSet<>(Set.of(0));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(root.child));
    while (!waiting.isEmpty()) {
      int id = waiting.pop();
      Entry entry = id >= 0 && visited.add(id) ? entry(directory, id).orElse(null) : null;
      if (entry != null) {
        names.spend(ENTRY_BYTES);
        if (entry.type == STREAM_TYPE) {
          streams.putIfAbsent(entry.name, entry);
        }
        waiting.push(entry.left);
        waiting.push(entry.right);
      }
    }
  }

  private Optional<Entry> entry(Chain directory, int id) {
    if (directory.sector(id / (sectors.sectorBytes() / ENTRY_BYTES)) == Chain.END) {
      return Optional.empty();
    }
    byte[] bytes =
        sectors.stream(directory, Long.MAX_VALUE).read((long) id * ENTRY_BYTES, ENTRY_BYTES);
    ByteBuffer fields = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // Old writers leave the upper half of the length unset. Only large sectors can need it.
    long length =
        sectors.sectorBytes() == HEADER_BYTES
            ? Integer.toUnsignedLong(fields.getInt(LENGTH_AT))
            : fields.getLong(LENGTH_AT) & Long.MAX_VALUE;
    return Optional.of(
        new Entry(
            name(bytes, fields.getChar(NAME_BYTES)),
            fields.get(TYPE_AT),
            fields.getInt(LEFT_AT),
            fields.getInt(RIGHT_AT),
            fields.getInt(CHILD_AT),
            fields.getInt(FIRST_SECTOR_AT),
            length));
  }

  /** The stated length should count the closing zero, but may leave it out or be unset. */
  private static String name(byte[] entry, int statedBytes) {
    int bytes = statedBytes == 0 ? NAME_BYTES : Math.min(NAME_BYTES, statedBytes & ~1);
    String padded = new String(entry, 0, bytes, UTF_16LE);
    int end = padded.indexOf(0);
    return end < 0 ? padded : padded.substring(0, end);
  }
}
