package dev.sheaf.workbook.compound;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.IntUnaryOperator;

/**
 * Bytes divided into numbered sectors: the file after its header, or the mini stream. The last
 * sector may be short.
 */
final class Sectors {
  private final ByteSource bytes;
  private final int origin;
  private final int sectorBytes;
  private final Place place;

  Sectors(ByteSource bytes, int origin, int sectorBytes, Place place) {
    this.bytes = bytes;
    this.origin = origin;
    this.sectorBytes = sectorBytes;
    this.place = place;
  }

  int sectorBytes() {
    return sectorBytes;
  }

  /** No stream can be longer than this. */
  long capacity() {
    return bytes.length() - origin;
  }

  void require(int sector) {
    positionOf(sector, 0, 1);
  }

  /** One of the 32-bit numbers that a sector of an allocation table consists of. */
  int entry(int sector, int index) {
    long position = positionOf(sector, index * Integer.BYTES, Integer.BYTES);
    return ByteBuffer.wrap(bytes.read(position, Integer.BYTES))
        .order(ByteOrder.LITTLE_ENDIAN)
        .getInt();
  }

  /** The successors that an allocation table gives, where the table lies in these sectors. */
  IntUnaryOperator table(IntUnaryOperator tableSectors) {
    int perSector = sectorBytes / Integer.BYTES;
    return sector -> {
      int tableSector = tableSectors.applyAsInt(sector / perSector);
      return tableSector < 0 ? Chain.END : entry(tableSector, sector % perSector);
    };
  }

  /** A chain's content. Reading a part of it that the file lacks fails as damage. */
  ByteSource stream(Chain chain, long declaredLength) {
    return new ByteSource() {
      @Override
      public long length() {
        return declaredLength;
      }

      @Override
      public void readFully(long position, byte[] target, int offset, int count) {
        int done = 0;
        while (done < count) {
          int inSector = (int) ((position + done) % sectorBytes);
          int piece = Math.min(count - done, sectorBytes - inSector);
          int sector =
              chain.sector((int) Math.min(Integer.MAX_VALUE, (position + done) / sectorBytes));
          bytes.readFully(positionOf(sector, inSector, piece), target, offset + done, piece);
          done += piece;
        }
      }

      @Override
      public void close() {}
    };
  }

  private long positionOf(int sector, int inSector, int count) {
    if (sector < 0) {
      throw place.damaged("a stream of the compound file ends before its stated length");
    }
    long position = origin + (long) sector * sectorBytes + inSector;
    if (position + count > bytes.length()) {
      throw place.damaged("the file is cut off: it refers to a sector past its end");
    }
    return position;
  }
}
