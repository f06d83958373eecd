package dev.sheaf.workbook.compound;

import dev.sheaf.workbook.ByteSource;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/** The layout of a compound file's directory, and the entries of one that is being written. */
final class Directory {
  static final int ENTRY_BYTES = 128;
  static final int NAME_BYTES = 64;
  static final int TYPE_AT = 66;
  static final int LEFT_AT = 68;
  static final int RIGHT_AT = 72;
  static final int CHILD_AT = 76;
  static final int FIRST_SECTOR_AT = 116;
  static final int LENGTH_AT = 120;
  static final int STREAM_TYPE = 2;
  static final int ROOT = 0;

  private static final int STORAGE_TYPE = 1;
  private static final int ROOT_TYPE = 5;
  private static final int COLOUR_AT = 67;
  private static final byte BLACK = 1;
  private static final int NONE = -1;
  private static final Comparator<Node> ORDER =
      Comparator.<Node>comparingInt(node -> node.name().length())
          .thenComparing(node -> node.name().toUpperCase(Locale.ROOT));

  private final List<ByteBuffer> entries = new ArrayList<>();
  private final Map<Integer, ByteSource> streams = new TreeMap<>();

  Directory(List<Node> nodes) {
    add(Node.storage("Root Entry", nodes));
  }

  /** The content of each stream, by the number of its entry. */
  Map<Integer, ByteSource> streams() {
    return streams;
  }

  void locate(int id, int firstSector, long length) {
    entries.get(id).putInt(FIRST_SECTOR_AT, firstSector).putLong(LENGTH_AT, length);
  }

  int sectors(int sectorBytes) {
    return (entries.size() * ENTRY_BYTES + sectorBytes - 1) / sectorBytes;
  }

  byte[] bytes(int sectorBytes) {
    ByteBuffer all = ByteBuffer.allocate(sectors(sectorBytes) * sectorBytes);
    entries.forEach(entry -> all.put(entry.slice(0, ENTRY_BYTES)));
    while (all.hasRemaining()) {
      all.put(unusedEntry());
    }
    return all.array();
  }

  private int add(Node node) {
    int id = entries.size();
    ByteBuffer entry = unusedEntry();
    entries.add(entry);
    byte[] name = (node.name() + '\0').getBytes(java.nio.charset.StandardCharsets.UTF_16LE);
    int type = id == ROOT ? ROOT_TYPE : node.content() == null ? STORAGE_TYPE : STREAM_TYPE;
    // The format lets a writer make every node black, and so a plain search tree.
    entry
        .put(name)
        .putShort(NAME_BYTES, (short) name.length)
        .put(TYPE_AT, (byte) type)
        .put(COLOUR_AT, BLACK);
    if (node.content() != null) {
      streams.put(id, node.content());
    }
    entry.putInt(CHILD_AT, addSiblings(node.children().stream().sorted(ORDER).toList()));
    return id;
  }

  private int addSiblings(List<Node> sorted) {
    if (sorted.isEmpty()) {
      return NONE;
    }
    int middle = sorted.size() / 2;
    int id = add(sorted.get(middle));
    entries
        .get(id)
        .putInt(LEFT_AT, addSiblings(sorted.subList(0, middle)))
        .putInt(RIGHT_AT, addSiblings(sorted.subList(middle + 1, sorted.size())));
    return id;
  }

  private static ByteBuffer unusedEntry() {
    return ByteBuffer.allocate(ENTRY_BYTES)
        .order(ByteOrder.LITTLE_ENDIAN)
        .putInt(LEFT_AT, NONE)
        .putInt(RIGHT_AT, NONE)
        .putInt(CHILD_AT, NONE);
  }
}
