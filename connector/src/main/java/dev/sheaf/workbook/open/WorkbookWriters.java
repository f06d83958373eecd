package dev.sheaf.workbook.open;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.compound.CompoundFile;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.write.Destination;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.WorkbookWriter;
import dev.sheaf.workbook.xlsx.write.XlsxWorkbookWriter;
import dev.sheaf.workbook.zip.ZipArchive;
import java.io.OutputStream;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Starts the writer for a kind of file. */
public final class WorkbookWriters {
  private WorkbookWriters() {}

  /** Refuses, with an {@link IllegalArgumentException}, what the format cannot honour. */
  public static void check(FileExtension extension, SheetPlan plan, Options options) {
    if (extension == FileExtension.XLS) {
      throw new IllegalArgumentException("An xls cannot be written. Write an xlsx.");
    }
    XlsxWorkbookWriter.check(plan, options);
  }

  /** The destination's base must stay open as long as the writer. */
  public static WorkbookWriter open(Destination destination, ReadContext context) {
    if (destination.extension() == FileExtension.XLS) {
      throw new IllegalArgumentException("An xls cannot be written. Write an xlsx.");
    }
    ByteSource base = destination.base();
    Content content = base == null ? null : Contents.of(base, context);
    boolean wasEncrypted =
        base != null
            && content != null
            && content.format() == Format.ZIP
            && CompoundFile.begins(base.read(0, 8));
    if (destination.encrypts() || wasEncrypted) {
      throw new IllegalArgumentException("An encrypted workbook cannot be written.");
    }
    return openXlsx(destination.out(), destination.extension(), content, context);
  }

  private static WorkbookWriter openXlsx(
      OutputStream out, FileExtension extension, @Nullable Content base, ReadContext context) {
    if (base == null) {
      return new XlsxWorkbookWriter(out, extension, context);
    }
    if (base.format() != Format.ZIP) {
      throw otherFormat(
          base.format() == Format.XLS ? "an xls" : "text or another kind of file",
          extension,
          context);
    }
    ZipArchive zip = new ZipArchive(base.bytes(), context);
    OpcPackage parts = new OpcPackage(zip, context);
    String main = ForeignFiles.workbookPart(zip, parts, context.place());
    if (main.toLowerCase(Locale.ROOT).endsWith(".bin")) {
      throw otherFormat("an xlsb", extension, context);
    }
    return new XlsxWorkbookWriter(out, extension, parts, main, context);
  }

  private static SheafException otherFormat(
      String found, FileExtension extension, ReadContext context) {
    return context
        .place()
        .failure(
            "the workbook or template to add to is "
                + found
                + ", whatever its name, and cannot become an "
                + extension
                + ". Save it as "
                + extension
                + " in Excel, or write to another file.");
  }
}
