package dev.sheaf.workbook.open;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.opc.ExternalLinks;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.poi.RecalculatedWorkbook;
import dev.sheaf.workbook.properties.PackageProperties;
import dev.sheaf.workbook.properties.PropertyFilter;
import dev.sheaf.workbook.properties.SummaryProperties;
import dev.sheaf.workbook.sign.PackageVerifier;
import dev.sheaf.workbook.spill.Spool;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.xlsb.XlsbWorkbook;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import dev.sheaf.workbook.zip.ZipArchive;
import java.security.KeyStore;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Opens a workbook in whatever format its content shows. */
public final class Workbooks {
  /**
   * A download may be packed twice by mistake. Only an archive that holds itself goes on and on.
   */
  private static final int MOST_WRAPPERS = 4;

  private Workbooks() {}

  /** The source must stay open as long as the workbook, and is the caller's to close. */
  public static Workbook open(ByteSource source, ReadContext context) {
    return open(source, Neighbours.NONE, context);
  }

  /** Opens a workbook whose formulas may use those of one folder. */
  public static Workbook open(ByteSource source, Neighbours neighbours, ReadContext context) {
    Spools spools = new Spools(context);
    try {
      ByteSource file = unpack(source, spools, context.place());
      Content content = Contents.of(file, context);
      if (!passesFilter(file, content, context)) {
        spools.close();
        return new FilteredOut();
      }
      Workbook stored = openContent(content, spools, context);
      LinkedFiles linked =
          new LinkedFiles(() -> linkedPaths(content, context), neighbours, context);
      boolean recalculates = context.options().get(ReadOptions.EVALUATE_FORMULAS);
      return spools.handTo(
          recalculates ? new RecalculatedWorkbook(stored, linked, context) : stored);
    } catch (RuntimeException | Error e) {
      spools.close();
      throw e;
    }
  }

  /**
   * Fails unless the file is signed and unchanged, by a signer that the truststore vouches for if
   * there is one.
   */
  public static void verifySignatures(
      ByteSource source, @Nullable KeyStore trusted, ReadContext context) {
    try (Spools spools = new Spools(context)) {
      Content content = Contents.of(unpack(source, spools, context.place()), context);
      if (content.format() != Format.ZIP) {
        throw PackageVerifier.refusal(
            context.place(), "only the signatures of xlsx, xlsm and xlsb are read", null);
      }
      new PackageVerifier(new ZipArchive(content.bytes(), context), trusted, context).verify();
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

  private static boolean passesFilter(ByteSource file, Content content, ReadContext context) {
    PropertyFilter filter = new PropertyFilter(context);
    if (filter.isSet() && content.format() == Format.ZIP) {
      PackageProperties.show(packageOf(content, context), filter);
    } else if (filter.isSet() && content.format() == Format.XLS) {
      SummaryProperties.show(file, filter, context);
    }
    return filter.passes();
  }

  /** The formulas of an xls spell their paths out. */
  private static List<String> linkedPaths(Content content, ReadContext context) {
    if (content.format() != Format.ZIP) {
      return List.of();
    }
    OpcPackage parts = packageOf(content, context);
    return ExternalLinks.of(parts, parts.mainPart().orElseThrow(), context);
  }

  private static OpcPackage packageOf(Content content, ReadContext context) {
    return new OpcPackage(new ZipArchive(content.bytes(), context), context);
  }

  private static Workbook openContent(Content content, Spools spools, ReadContext context) {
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
