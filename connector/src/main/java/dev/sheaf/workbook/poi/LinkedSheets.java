package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.formula.SheetIdentifier;
import org.apache.poi.ss.formula.SheetRangeIdentifier;

/** Sheets of other workbooks, which POI's engine takes for further tabs that hold only values. */
final class LinkedSheets {
  private static final Pattern BOOK_AND_SHEET = Pattern.compile("(?s).*?\\[(.*)]([^]]*)");

  private record Source(Workbook book, Sheet sheet) {}

  private final LinkedWorkbooks books;
  private final int firstPosition;
  private final List<Source> sources = new ArrayList<>();

  LinkedSheets(LinkedWorkbooks books, int firstPosition) {
    this.books = books;
    this.firstPosition = firstPosition;
  }

  /** The tab that stands for a sheet of another workbook. */
  Sheet tabFor(SheetIdentifier reference) {
    String book = reference.getBookName() == null ? "" : "[" + reference.getBookName() + "]";
    Matcher parts = BOOK_AND_SHEET.matcher(book + reference.getSheetIdentifier().getName());
    if (!parts.matches() || reference instanceof SheetRangeIdentifier) {
      throw CannotCalculate.link();
    }
    Workbook other = books.find(parts.group(1)).orElseThrow(CannotCalculate::link);
    Source source =
        other.worksheets().stream()
            .filter(sheet -> sheet.name().equalsIgnoreCase(parts.group(2)))
            .findFirst()
            .map(sheet -> new Source(other, sheet))
            .orElseThrow(
                () ->
                    new CannotCalculate(
                        CannotCalculate.Cause.LINK,
                        "refers to the sheet \""
                            + parts.group(2)
                            + "\", which the linked workbook lacks"));
    if (!sources.contains(source)) {
      sources.add(source);
    }
    return tab(firstPosition + sources.indexOf(source));
  }

  boolean holds(int position) {
    return position >= firstPosition;
  }

  /** Its name has brackets, which that of a real tab cannot have. */
  Sheet tab(int position) {
    int index = position - firstPosition;
    String name = "[link " + (index + 1) + "]" + sources.get(index).sheet().name();
    return new Sheet(position, name, Sheet.Visibility.HIDDEN, true);
  }

  DetailCursor open(Sheet tab) {
    Source source = sources.get(tab.position() - firstPosition);
    return DetailCursor.without(Set.of(), source.book().open(source.sheet()));
  }
}
