package dev.sheaf.testing;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * Builds a compound file of one stream, up to about 7 MB in small sectors. Sector 0 is the
 * directory, the allocation table follows, and the stream comes last.
 */
public final class Compound {
  private static final int FREE = -1;
  private static final int END_OF_CHAIN = -2;
  private static final int TABLE_SECTOR = -3;
  private static final int MOST_TABLE_SECTORS = 109;

  private Compound() {}

  /** Content under 4,096 bytes is padded with zeros, as Excel does to avoid the mini stream. */
  public static byte[] of(String name, byte[] content, int sectorBytes) {
    int length = Math.max(4096, content.length);
    int dataSectors = (length + sectorBytes - 1) / sectorBytes;
    int tableSectors = dataSectors / (sectorBytes / 4 - 1) + 1;
    if (tableSectors > MOST_TABLE_SECTORS) {
      throw new IllegalArgumentException("too much content for a file without an index sector");
    }
    int firstData = 1 + tableSectors;
    int sectors = firstData + dataSectors;
    ByteBuffer file =
        ByteBuffer.allocate((1 + sectors) * sectorBytes).order(ByteOrder.LITTLE_ENDIAN);

    boolean small = sectorBytes == 512;
    file.putLong(0xE11AB1A1E011CFD0L).position(24);
    file.put(Biff.u16(0x3E, small ? 3 : 4, 0xFFFE, small ? 9 : 12, 6)).position(40);
    file.put(Biff.i32(small ? 0 : 1, tableSectors, 0, 0, 4096, END_OF_CHAIN, 0, END_OF_CHAIN, 0));
    for (int i = 0; i < MOST_TABLE_SECTORS; i++) {
      file.putInt(i < tableSectors ? 1 + i : FREE);
    }

    file.position(sectorBytes);
    putEntry(file, "Root Entry", 5, 1, END_OF_CHAIN, 0);
    putEntry(file, name, 2, FREE, firstData, length);

    file.position(2 * sectorBytes).putInt(END_OF_CHAIN);
    for (int sector = 1; sector < tableSectors * sectorBytes / 4; sector++) {
      if (sector < firstData) {
        file.putInt(TABLE_SECTOR);
      } else if (sector < sectors) {
        file.putInt(sector + 1 < sectors ? sector + 1 : END_OF_CHAIN);
      } else {
        file.putInt(FREE);
      }
    }
    return file.put(content).array();
  }

  private static void putEntry(
      ByteBuffer file, String name, int type, int child, int firstSector, int length) {
    int start = file.position();
    file.put(Biff.u16(name.chars().toArray())).position(start + 64);
    file.put(Biff.u16(2 * name.length() + 2))
        .put(Biff.u8(type, 1))
        .put(Biff.i32(FREE, FREE, child));
    file.position(start + 116).put(Biff.i32(firstSector, length, 0));
  }
}
