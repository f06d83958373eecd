package dev.sheaf.workbook.crypt;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.compound.CompoundFile;
import java.io.ByteArrayInputStream;
import java.security.GeneralSecurityException;
import java.util.Optional;
import org.apache.poi.util.LittleEndian;

/**
 * The zip inside an encrypted xlsx or xlsb, decrypted a segment at a time as it is read.
 *
 * <p>POI's decryptors do not serve here: they need POI's own compound file, and give a stream that
 * cannot seek.
 */
public final class EncryptedPackage implements ByteSource {
  static final int SEGMENT_BYTES = 4096;
  private static final int VERSION_AND_FLAGS_BYTES = 8;
  private static final int STANDARD = 2;
  private static final int AGILE = 4;

  /** The stream starts with the length of the zip. */
  private static final int SEGMENTS_AT = Long.BYTES;

  private final ByteSource stream;
  private final PackageKey key;
  private final String password;
  private final Place place;
  private final long length;
  private final long paddedLength;
  private final byte[] encrypted = new byte[SEGMENT_BYTES];
  private final byte[] clear = new byte[SEGMENT_BYTES];
  private long clearStart = -1;

  private EncryptedPackage(ByteSource stream, PackageKey key, String password, Place place) {
    this.password = password;
    this.stream = stream;
    this.key = key;
    this.place = place;
    long stored = stream.length() - SEGMENTS_AT;
    length = stored < 0 ? -1 : LittleEndian.getLong(stream.read(0, SEGMENTS_AT));
    if (length < 0 || length > stored - stored % key.blockBytes()) {
      throw place.damaged("the encrypted content is cut off");
    }
    paddedLength = length + Math.floorMod(-length, key.blockBytes());
  }

  /**
   * The zip that a compound file holds encrypted, if any. Fails if no password at hand opens it.
   */
  public static Optional<ByteSource> in(CompoundFile file, ReadContext context) {
    Place place = context.place();
    Optional<ByteSource> stream = file.stream("EncryptedPackage");
    Optional<ByteSource> info = file.stream("EncryptionInfo");
    // A rights-managed xls has its own stream, beside a workbook that holds only a notice.
    if ((stream.isPresent() && info.isEmpty()) || file.stream("\tDRMContent").isPresent()) {
      throw place.failure(
          "the file is rights-managed or encrypted by a sensitivity label, and no"
              + " password opens it. Have its owner save a copy without that protection.");
    }
    if (stream.isEmpty()) {
      return Optional.empty();
    }
    Scheme scheme = schemeOf(info.orElseThrow(), context);
    return Optional.of(
        Passwords.unlock(
            context,
            password -> {
              try {
                return scheme
                    .unlock(password)
                    .map(key -> new EncryptedPackage(stream.get(), key, password, place));
              } catch (GeneralSecurityException e) {
                throw garbled(place, String.valueOf(e.getMessage()));
              }
            }));
  }

  /** The password that opened it, which may be Excel's built-in one. */
  public String password() {
    return password;
  }

  private static Scheme schemeOf(ByteSource stream, ReadContext context) {
    Place place = context.place();
    context.limits().textBytes().check(stream.length(), place);
    byte[] info = stream.read(0, Integer.MAX_VALUE);
    if (info.length < VERSION_AND_FLAGS_BYTES) {
      throw garbled(place, "it is cut off");
    }
    int minorVersion = LittleEndian.getUShort(info, 2);
    return switch (minorVersion) {
      case STANDARD -> new StandardScheme(info, place);
      case AGILE ->
          AgileScheme.read(
              new ByteArrayInputStream(
                  info, VERSION_AND_FLAGS_BYTES, info.length - VERSION_AND_FLAGS_BYTES),
              context);
      default ->
          throw unsupported(
              place, "a scheme of version " + LittleEndian.getUShort(info, 0) + "." + minorVersion);
    };
  }

  static DamagedFileException garbled(Place place, String detail) {
    return place.damaged("the description of the encryption is garbled (" + detail + ")");
  }

  static SheafException unsupported(Place place, String what) {
    return place.failure(
        "the workbook is encrypted with "
            + what
            + ", which cannot be read. Save it"
            + " again in Excel, with the default encryption or none.");
  }

  @Override
  public long length() {
    return length;
  }

  @Override
  public void readFully(long position, byte[] target, int offset, int count) {
    for (int done = 0; done < count; ) {
      int inSegment = (int) ((position + done) % SEGMENT_BYTES);
      int piece = Math.min(count - done, SEGMENT_BYTES - inSegment);
      decryptSegmentAt(position + done - inSegment);
      System.arraycopy(clear, inSegment, target, offset + done, piece);
      done += piece;
    }
  }

  private void decryptSegmentAt(long start) {
    if (start == clearStart) {
      return;
    }
    int count = (int) Math.min(SEGMENT_BYTES, paddedLength - start);
    stream.readFully(SEGMENTS_AT + start, encrypted, 0, count);
    try {
      key.decrypt((int) (start / SEGMENT_BYTES), encrypted, count, clear);
    } catch (GeneralSecurityException e) {
      throw garbled(place, String.valueOf(e.getMessage()));
    }
    clearStart = start;
  }

  @Override
  public void close() {}
}
