package dev.sheaf.mutation;

import dev.sheaf.table.Survey;
import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Opened;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import dev.sheaf.workbook.open.Wrappers;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.DisplayText;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.function.ToLongBiFunction;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataTypes;

/** Asks of a workbook all that a read can ask. */
final class FullReading {
  private FullReading() {}

  public static void main(String[] arguments) throws IOException {
    CappedJvm.serve(FullReading::read);
  }

  /** Each pass opens the file anew, so that a refusal in one hides nothing from the others. */
  private static long read(String name, byte[] file, String[] options) {
    String[] inferring =
        Stream.concat(Stream.of("inferSchema", "true"), Stream.of(options)).toArray(String[]::new);
    SheafException refusal = null;
    long cells = 0;
    for (ToLongBiFunction<Workbook, ReadContext> pass :
        List.<ToLongBiFunction<Workbook, ReadContext>>of(
            FullReading::cells,
            FullReading::details,
            FullReading::structure,
            FullReading::survey)) {
      ReadContext context = Contexts.of(name, inferring);
      try (ByteSource bytes = Wrappers.takeOff(ByteSource.of(file), context);
          Workbook book = Workbooks.open(bytes, context)) {
        cells += pass.applyAsLong(book, context);
      } catch (SheafException e) {
        refusal = e;
      }
    }
    if (refusal != null) {
      throw refusal;
    }
    return cells;
  }

  private static long cells(Workbook book, ReadContext context) {
    List<CellTexts> spellings =
        List.of(CellTexts.of(context.options()), new CellTexts(new DisplayText(Locale.US)));
    long cells = 0;
    for (Sheet sheet : book.worksheets()) {
      try (SheetCursor cursor = book.open(sheet)) {
        for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
          for (int cell = 0; cell < row.size(); cell++, cells++) {
            for (CellTexts texts : spellings) {
              var unused = texts.of(row, cell).toString();
            }
          }
        }
      }
    }
    return cells;
  }

  private static long details(Workbook book, ReadContext context) {
    book.worksheets()
        .forEach(
            sheet -> {
              var unused = Opened.details(book, sheet);
            });
    return 0;
  }

  private static long structure(Workbook book, ReadContext context) {
    book.worksheets().forEach(book::mergedRanges);
    Stream.concat(
            book.definedNames().stream().map(DefinedName::area),
            book.tables().stream().map(NamedTable::area))
        .filter(area -> area != null && area.sheet().isWorksheet())
        .forEach(area -> new Survey().add(book, area, context));
    return 0;
  }

  private static long survey(Workbook book, ReadContext context) {
    Survey survey = new Survey();
    book.worksheets()
        .forEach(sheet -> survey.add(book, new Area(sheet, CellRange.WHOLE_SHEET), context));
    var unused = survey.schema(context.options(), DataTypes.TimestampType);
    return 0;
  }
}
