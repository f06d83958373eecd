package dev.sheaf.workbook.open;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.poi.RecalculatedWorkbook;
import dev.sheaf.workbook.spill.Spool;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.xlsb.XlsbWorkbook;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import dev.sheaf.workbook.zip.ZipArchive;
import java.util.Locale;
import java.util.Optional;

/** Opens a workbook in whatever format its content shows. */
public final class Workbooks {
  /**
   * A download may be packed twice by mistake. Only an archive that holds itself goes on and on.
   */
  private static final int MOST_WRAPPERS = 4;

  private Workbooks() {}

  /** The source must stay open as long as the workbook, and is the caller's to close. */
  public static Workbook open(ByteSource source, ReadContext context) {
    Spools spools = new Spools(context);
    try {
      Workbook stored = openUnpacked(unpack(source, spools, context.place()), spools, context);
      boolean recalculates = context.options().get(ReadOptions.EVALUATE_FORMULAS);
      return spools.handTo(recalculates ? new RecalculatedWorkbook(stored, context) : stored);
    } catch (RuntimeException | Error e) {
      spools.close();
      throw e;
    }
  }

  private static ByteSource unpack(ByteSource source, Spools spools, Place place) {
    ByteSource bytes = source;
    for (int wrappers = 0; ; wrappers++) {
      Optional<Compression> compression = Compression.of(bytes);
      if (compression.isEmpty()) {
        return bytes;
      }
      if (wrappers == MOST_WRAPPERS) {
        throw place.foreign(
            "an archive that is packed more than the limit of " + MOST_WRAPPERS + " times",
            "Unpack it");
      }
      Spool unpacked = spools.add();
      compression.get().unpack(bytes, unpacked, place);
      bytes = unpacked;
    }
  }

  private static Workbook openUnpacked(ByteSource source, Spools spools, ReadContext context) {
    Content content = Contents.of(source, context);
    return switch (content.format()) {
      case OTHER -> TextFiles.open(content.bytes(), spools, context);
      case ZIP -> openZip(content.bytes(), context);
      case XLS -> new XlsWorkbook(content.bytes(), content.container(), context);
    };
  }

  private static Workbook openZip(ByteSource source, ReadContext context) {
    ZipArchive zip = new ZipArchive(source, context);
    OpcPackage parts = new OpcPackage(zip, context);
    String main = ForeignFiles.workbookPart(zip, parts, context.place());
    if (main.toLowerCase(Locale.ROOT).endsWith(".bin")) {
      return new XlsbWorkbook(parts, main, context);
    }
    return new XlsxWorkbook(parts, main, context);
  }
}
