package dev.sheaf.workbook.open;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.cells.PlacedCells;
import dev.sheaf.workbook.crypt.EncryptedPackage;
import dev.sheaf.workbook.crypt.EncryptingStream;
import dev.sheaf.workbook.crypt.EncryptionSettings;
import dev.sheaf.workbook.hssf.XlsWorkbookWriter;
import dev.sheaf.workbook.sign.PackageSigner;
import dev.sheaf.workbook.write.Destination;
import dev.sheaf.workbook.write.HeldStream;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.WorkbookWriter;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.xlsx.write.XlsxWorkbookWriter;
import java.io.OutputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Starts the writer for a kind of file. */
public final class WorkbookWriters {
  private static final int MOST_PASSWORD_CHARACTERS = 255;

  private WorkbookWriters() {}

  /** Refuses, with an {@link IllegalArgumentException}, what the format cannot honour. */
  public static void check(FileExtension extension, SheetPlan plan, Options options) {
    if (extension == FileExtension.XLS) {
      XlsWorkbookWriter.check(plan, options);
    } else {
      XlsxWorkbookWriter.check(plan, options);
    }
  }

  /** The destination's base must stay open as long as the writer. */
  public static WorkbookWriter open(
      Destination destination, Finishing finishing, ReadContext given) {
    String password = destination.encrypts() ? chosenPassword(given.options()) : null;
    Optional<String> templatePassword = given.options().find(WriteOptions.TEMPLATE_PASSWORD);
    ReadContext context = templatePassword.map(given::withPassword).orElse(given);
    ByteSource base = destination.base();
    PlacedCells cells = finishing.cells();
    if (destination.extension() == FileExtension.XLS) {
      XlsWorkbookWriter writer =
          base == null
              ? new XlsWorkbookWriter(destination.out(), password, context)
              : openXls(destination.out(), password, base, context);
      if (cells != null) {
        writer.editAtTheEnd(cells::putInto);
      }
      return writer;
    }
    Content content = base == null ? null : Content.of(base, context);
    if (password == null
        && templatePassword.isEmpty()
        && content instanceof Content.Zipped zipped
        && zipped.bytes() instanceof EncryptedPackage encrypted) {
      password = encrypted.password();
    }
    // From the writer outwards: cells are put in, that is signed, and that is encrypted.
    Deque<HeldStream> steps = new ArrayDeque<>();
    Supplier<OutputStream> next = () -> steps.isEmpty() ? destination.out() : steps.getFirst();
    try {
      if (password != null) {
        steps.push(encrypting(destination, password, context));
      }
      if (finishing.signer() != null) {
        PackageSigner signer = new PackageSigner(finishing.signer(), context.options());
        steps.push(
            new RewritingStream(
                next.get(), context, (draft, out) -> signer.sign(draft, out, context)));
      }
      if (cells != null) {
        steps.push(new RewritingStream(next.get(), context, cells::rewrite));
      }
      XlsxWorkbookWriter zip = openXlsx(next.get(), destination.extension(), content, context);
      if (cells != null) {
        zip.expectRecalculation();
      }
      WorkbookWriter writer = zip;
      for (HeldStream step : steps) {
        writer = new HeldWriter(writer, step, context.place());
      }
      return writer;
    } catch (RuntimeException | Error e) {
      steps.forEach(HeldStream::close);
      throw e;
    }
  }

  private static HeldStream encrypting(
      Destination destination, String password, ReadContext context) {
    EncryptionSettings settings = EncryptionSettings.of(destination.extension(), context.options());
    return settings.areUsual()
        ? new EncryptingStream(destination.out(), password, context)
        : new RewritingStream(
            destination.out(),
            context,
            (zip, out) -> settings.encrypt(zip, password, out, context));
  }

  private static String chosenPassword(Options options) {
    String password = options.find(WriteOptions.WORKBOOK_PASSWORD).orElse("");
    if (password.isEmpty() || password.length() > MOST_PASSWORD_CHARACTERS) {
      throw new IllegalArgumentException(
          "Option 'workbookPassword' needs 1 to "
              + MOST_PASSWORD_CHARACTERS
              + " characters, as many as Excel lets one type.");
    }
    return password;
  }

  private static XlsWorkbookWriter openXls(
      OutputStream out, @Nullable String password, ByteSource base, ReadContext context) {
    Content content = Content.of(base, context);
    if (!(content instanceof Content.Biff biff) || biff.container() == null) {
      throw otherFormat(content, FileExtension.XLS, context);
    }
    XlsWorkbook cells = new XlsWorkbook(biff.records(), biff.container(), context.quiet());
    try {
      return new XlsWorkbookWriter(out, password, base, cells, context);
    } catch (RuntimeException | Error e) {
      cells.close();
      throw e;
    }
  }

  private static XlsxWorkbookWriter openXlsx(
      OutputStream out, FileExtension extension, @Nullable Content base, ReadContext context) {
    if (base == null) {
      return new XlsxWorkbookWriter(out, extension, context);
    }
    if (!(base instanceof Content.Zipped zipped) || zipped.isBinary()) {
      throw otherFormat(base, extension, context);
    }
    return new XlsxWorkbookWriter(out, extension, zipped.parts(), zipped.workbookPart(), context);
  }

  private static SheafException otherFormat(
      Content content, FileExtension extension, ReadContext context) {
    String found = "text or another kind of file";
    if (content instanceof Content.Zipped zipped) {
      found = zipped.isBinary() ? "an xlsb" : "an xlsx";
    } else if (content instanceof Content.Biff biff) {
      found = biff.container() == null ? "a workbook from before Excel 97" : "an xls";
    }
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
