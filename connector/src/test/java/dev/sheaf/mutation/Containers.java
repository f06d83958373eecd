package dev.sheaf.mutation;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.security.GeneralSecurityException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** Packs parts with other writers than the builders have, always to the same bytes. */
final class Containers {
  private Containers() {}

  static byte[] storedZip64(Map<String, byte[]> parts) throws IOException {
    SeekableInMemoryByteChannel file = new SeekableInMemoryByteChannel();
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(file)) {
      zip.setUseZip64(Zip64Mode.Always);
      zip.setMethod(ZipEntry.STORED);
      for (Map.Entry<String, byte[]> part : parts.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(part.getKey());
        entry.setTime(1_700_000_000_000L);
        zip.putArchiveEntry(entry);
        zip.write(part.getValue());
        zip.closeArchiveEntry();
      }
      zip.finish();
      return Arrays.copyOf(file.array(), (int) file.size());
    }
  }

  /** POI puts streams under 4,096 bytes in the mini stream. */
  static byte[] compound(Map<String, byte[]> streams) throws IOException {
    try (POIFSFileSystem compound = new POIFSFileSystem()) {
      for (Map.Entry<String, byte[]> stream : streams.entrySet()) {
        compound.createDocument(new ByteArrayInputStream(stream.getValue()), stream.getKey());
      }
      ByteArrayOutputStream file = new ByteArrayOutputStream();
      compound.writeFilesystem(file);
      return file.toByteArray();
    }
  }

  /**
   * The streams of an encrypted zip. Its key takes one round, since each mutant derives it anew.
   */
  static Map<String, byte[]> agileStreams(byte[] zip, String password)
      throws IOException, GeneralSecurityException {
    EncryptionInfo info = new EncryptionInfo(EncryptionMode.agile);
    info.getVerifier().setSpinCount(1);
    Encryptor encryptor = info.getEncryptor();
    encryptor.confirmPassword(
        password, new byte[16], new byte[16], new byte[16], new byte[16], new byte[20]);
    try (POIFSFileSystem compound = new POIFSFileSystem()) {
      try (OutputStream clear = encryptor.getDataStream(compound)) {
        clear.write(zip);
      }
      Map<String, byte[]> streams = new LinkedHashMap<>();
      for (String name : List.of("EncryptionInfo", "EncryptedPackage")) {
        streams.put(name, compound.createDocumentInputStream(name).readAllBytes());
      }
      return streams;
    }
  }
}
