package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.xlsb.XlsbWorkbook;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Locale;

/** Opens a workbook in whatever format its content shows. */
public final class Workbooks {
  private Workbooks() {}

  /** The source must stay open as long as the workbook, and is the caller's to close. */
  public static Workbook open(ByteSource source, ReadContext context) {
    Content content = Contents.of(source, context);
    return switch (content.format()) {
      case ZIP -> openZip(content.bytes(), context);
      case XLS -> new XlsWorkbook(content.bytes(), context);
    };
  }

  private static Workbook openZip(ByteSource source, ReadContext context) {
    OpcPackage parts = new OpcPackage(new ZipArchive(source, context), context);
    String main =
        parts
            .mainPart()
            .orElseThrow(
                () -> context.place().damaged("this is a zip, but there is no workbook in it"));
    if (main.toLowerCase(Locale.ROOT).endsWith(".bin")) {
      return new XlsbWorkbook(parts, main, context);
    }
    return new XlsxWorkbook(parts, main, context);
  }
}
