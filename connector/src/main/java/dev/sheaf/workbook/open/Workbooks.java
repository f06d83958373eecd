package dev.sheaf.workbook.open;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.poi.RecalculatedWorkbook;
import dev.sheaf.workbook.properties.PackageProperties;
import dev.sheaf.workbook.properties.PropertyFilter;
import dev.sheaf.workbook.properties.SummaryProperties;
import dev.sheaf.workbook.sign.PackageVerifier;
import dev.sheaf.workbook.xls.XlsWorkbook;
import dev.sheaf.workbook.xlsb.XlsbWorkbook;
import dev.sheaf.workbook.xlsx.XlsxWorkbook;
import java.security.KeyStore;
import org.jspecify.annotations.Nullable;

/**
 * Opens a workbook in whatever format its content shows, once {@link Wrappers} are taken off. The
 * source must stay open as long as the workbook, and is the caller's to close.
 */
public final class Workbooks {
  private Workbooks() {}

  public static Workbook open(ByteSource source, ReadContext context) {
    return open(source, Content.of(source, context), Neighbours.NONE, context);
  }

  /**
   * Opens a workbook whose formulas may use those of one folder, and whose signatures are verified
   * if the options ask for that.
   *
   * @param trusted vouches for signers; without it any signer will do
   */
  public static Workbook open(
      ByteSource source, Neighbours neighbours, @Nullable KeyStore trusted, ReadContext context) {
    Content content = Content.of(source, context);
    if (context.options().get(ReadOptions.VERIFY_SIGNATURE)) {
      if (!(content instanceof Content.Zipped zipped)) {
        throw PackageVerifier.refusal(
            context.place(), "only the signatures of xlsx, xlsm and xlsb are read", null);
      }
      new PackageVerifier(zipped.parts().zip(), trusted, context).verify();
    }
    return open(source, content, neighbours, context);
  }

  private static Workbook open(
      ByteSource source, Content content, Neighbours neighbours, ReadContext context) {
    if (!passesFilter(source, content, context)) {
      return new FilteredOut();
    }
    Workbook stored = openStored(source, content, context);
    return context.options().get(ReadOptions.EVALUATE_FORMULAS)
        ? new RecalculatedWorkbook(stored, new LinkedFiles(content, neighbours, context), context)
        : stored;
  }

  private static boolean passesFilter(ByteSource source, Content content, ReadContext context) {
    PropertyFilter filter = new PropertyFilter(context);
    if (filter.isSet() && content instanceof Content.Zipped zipped) {
      PackageProperties.show(zipped.parts(), filter);
    } else if (filter.isSet() && content instanceof Content.Biff) {
      SummaryProperties.show(source, filter, context);
    }
    return filter.passes();
  }

  private static Workbook openStored(ByteSource source, Content content, ReadContext context) {
    if (content instanceof Content.Zipped zipped) {
      return zipped.isBinary()
          ? new XlsbWorkbook(zipped.parts(), zipped.workbookPart(), context)
          : new XlsxWorkbook(zipped.parts(), zipped.workbookPart(), context);
    }
    return content instanceof Content.Biff biff
        ? new XlsWorkbook(biff.records(), biff.container(), context)
        : TextFiles.open(source, context);
  }
}
