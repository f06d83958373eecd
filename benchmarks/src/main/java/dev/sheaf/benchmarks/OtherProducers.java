package dev.sheaf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.io.FileUtils;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;

/** The orders as POI and LibreOffice write them, each with its default settings. */
final class OtherProducers {
  private OtherProducers() {}

  /** POI stores every number as a full double. */
  static Path xls(Orders orders) {
    return orders.file("poi.xls", out -> orders.writeTo(new PoiWriter(new HSSFWorkbook(), out)));
  }

  /** Its strings are inline. */
  static Path sxssf(Orders orders) {
    return orders.file("poi.xlsx", out -> orders.writeTo(new PoiWriter(new SXSSFWorkbook(), out)));
  }

  static Path encrypted(Orders orders, String password) {
    return orders.file(
        "encrypted-" + orders.xlsx().getFileName(),
        out -> {
          Encryptor encryptor = new EncryptionInfo(EncryptionMode.agile).getEncryptor();
          encryptor.confirmPassword(password);
          try (POIFSFileSystem container = new POIFSFileSystem()) {
            try (OutputStream content = encryptor.getDataStream(container)) {
              Files.copy(orders.xlsx(), content);
            }
            container.writeFilesystem(out);
          } catch (GeneralSecurityException e) {
            throw new IOException(e);
          }
        });
  }

  /** Empty, with a message, if LibreOffice is not installed. */
  static Optional<Path> libreOffice(Orders orders) {
    Optional<Path> soffice =
        Pattern.compile(File.pathSeparator)
            .splitAsStream(System.getenv().getOrDefault("PATH", ""))
            .map(folder -> Path.of(folder, "soffice"))
            .filter(Files::isExecutable)
            .findFirst();
    if (soffice.isEmpty()) {
      System.err.println("The shape libreoffice is left out, because soffice is not on the PATH.");
    }
    return soffice.map(
        program ->
            orders.path("libreoffice.xlsx", target -> saveAgain(program, orders.xlsx(), target)));
  }

  private static void saveAgain(Path soffice, Path workbook, Path target) throws IOException {
    Path folder = Files.createTempDirectory(target.getParent(), "soffice");
    try {
      Path log = folder.resolve("log.txt");
      new ProcessBuilder(
              soffice.toString(),
              // With the user's profile, a LibreOffice that is already open would be handed the
              // job.
              "-env:UserInstallation=" + folder.resolve("profile").toUri(),
              "--headless",
              "--convert-to",
              "xlsx",
              "--outdir",
              folder.toString(),
              workbook.toString())
          .redirectErrorStream(true)
          .redirectOutput(log.toFile())
          .start()
          .onExit()
          .join();
      Path saved = folder.resolve(workbook.getFileName());
      if (!Files.exists(saved)) {
        throw new IOException(
            "LibreOffice did not convert " + workbook + ": " + Files.readString(log));
      }
      Files.move(saved, target);
    } finally {
      FileUtils.deleteDirectory(folder.toFile());
    }
  }
}
