package dev.sheaf.workbook.open;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Locale;

/** Opens a workbook in whatever format its content shows. */
public final class Workbooks {
  private Workbooks() {}

  /** The source must stay open as long as the workbook, and is the caller's to close. */
  public static Workbook open(ByteSource source, ReadContext context) {
    if (source.length() == 0) {
      throw context.place().damaged("the file is empty");
    }
    byte[] start = source.read(0, 8);
    if (new String(start, ISO_8859_1).startsWith("PK")) {
      return openZip(source, context);
    }
    if (CompoundFile.begins(start)) {
      return openCompound(CompoundFile.open(source, context), context);
    }
    if (XlsWorkbook.begins(start)) {
      return new XlsWorkbook(source, context);
    }
    throw context.place().damaged("this is not an xlsx or xls workbook");
  }

  private static Workbook openZip(ByteSource source, ReadContext context) {
    OpcPackage parts = new OpcPackage(new ZipArchive(source, context), context);
    String main =
        parts
            .mainPart()
            .orElseThrow(
                () -> context.place().damaged("this is a zip, but there is no workbook in it"));
    if (main.toLowerCase(Locale.ROOT).endsWith(".bin")) {
      throw context
          .place()
          .failure("this is an xlsb workbook, which cannot be read. Save it as xlsx.");
    }
    return new XlsxWorkbook(parts, main, context);
  }

  private static Workbook openCompound(CompoundFile file, ReadContext context) {
    if (file.stream("EncryptedPackage").isPresent()) {
      throw context
          .place()
          .failure("this file is encrypted, which cannot be read. Save it without a password.");
    }
    ByteSource records =
        XlsWorkbook.streamOf(file)
            .orElseThrow(
                () ->
                    context
                        .place()
                        .damaged(
                            "this is a compound file, such as a doc or msg, but there is no"
                                + " workbook in it"));
    return new XlsWorkbook(records, context);
  }
}
