package dev.sheaf.workbook.crypt;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.compound.CompoundWriter;
import dev.sheaf.workbook.compound.Node;
import dev.sheaf.workbook.spill.Spool;
import dev.sheaf.workbook.write.HeldStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.poi.poifs.crypt.DataSpaceMapUtils;
import org.apache.poi.poifs.filesystem.DirectoryNode;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/**
 * Takes the zip of an xlsx and writes the encrypted workbook. That starts with the zip's length, so
 * the segments wait in a spool, already encrypted, and nothing reaches the target before {@link
 * #finish}.
 *
 * <p>POI's encryptor does not serve here: it uses the JVM's temporary folder, and then copies the
 * whole file to the heap.
 */
public final class EncryptingStream extends HeldStream {
  private final OutputStream target;
  private final String password;
  private final Place place;
  private final AgileSealer sealer;
  private final Spool segments;
  private final byte[] clear = new byte[EncryptedPackage.SEGMENT_BYTES];
  private int pending;
  private long length;

  public EncryptingStream(OutputStream target, String password, ReadContext context) {
    this.target = target;
    this.password = password;
    place = context.place();
    try {
      sealer = new AgileSealer();
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
    segments = new Spool(context);
  }

  @Override
  public void write(byte[] bytes, int offset, int count) {
    for (int done = 0; done < count; ) {
      int piece = Math.min(count - done, clear.length - pending);
      System.arraycopy(bytes, offset + done, clear, pending, piece);
      pending += piece;
      done += piece;
      if (pending == clear.length) {
        endSegment();
      }
    }
  }

  private void endSegment() {
    int padded = pending + Math.floorMod(-pending, AgileSealer.BLOCK_BYTES);
    Arrays.fill(clear, pending, padded, (byte) 0);
    try {
      segments.append(sealer.encrypt((int) (length / clear.length), clear, padded), padded);
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
    length += pending;
    pending = 0;
  }

  @Override
  public void finish() throws IOException {
    endSegment();
    ByteSource stream = new PackageStream();
    try (POIFSFileSystem fixed = new POIFSFileSystem()) {
      DataSpaceMapUtils.addDefaultDataSpace(fixed.getRoot());
      List<Node> nodes = nodesOf(fixed.getRoot());
      nodes.add(
          Node.stream("EncryptionInfo", ByteSource.of(sealer.describe(stream, password, place))));
      nodes.add(Node.stream("EncryptedPackage", stream));
      CompoundWriter.write(nodes, target);
    } catch (GeneralSecurityException e) {
      throw unavailable(e);
    }
  }

  private static List<Node> nodesOf(DirectoryNode storage) throws IOException {
    List<Node> nodes = new ArrayList<>();
    for (String name : storage.getEntryNames()) {
      if (storage.getEntryCaseInsensitive(name) instanceof DirectoryNode inner) {
        nodes.add(Node.storage(name, nodesOf(inner)));
      } else {
        try (InputStream in = storage.createDocumentInputStream(name)) {
          nodes.add(Node.stream(name, ByteSource.of(in.readAllBytes())));
        }
      }
    }
    return nodes;
  }

  private SheafException unavailable(GeneralSecurityException cause) {
    return new SheafException(
        place + ": this JVM cannot encrypt with AES-256 and SHA-512. Check its security providers.",
        cause);
  }

  /** Frees the spool. The target stays open. */
  @Override
  public void close() {
    segments.close();
  }

  /** The zip's length, and then the segments. */
  private final class PackageStream implements ByteSource {
    @Override
    public long length() {
      return Long.BYTES + segments.length();
    }

    @Override
    public void readFully(long position, byte[] bytes, int offset, int count) {
      int done = 0;
      for (; done < count && position + done < Long.BYTES; done++) {
        bytes[offset + done] = (byte) (length >>> (Byte.SIZE * (position + done)));
      }
      if (done < count) {
        segments.readFully(position + done - Long.BYTES, bytes, offset + done, count - done);
      }
    }

    @Override
    public void close() {}
  }
}
