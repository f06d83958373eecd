package dev.sheaf.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.open.Workbooks;
import dev.sheaf.workbook.open.Wrappers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A file opened by content, with its cells as lines such as {@code 2:a|b||d}. */
public record Opened(ByteSource bytes, Workbook book, ReadContext context)
    implements AutoCloseable {
  public static Opened of(String name, byte[] file, String... options) {
    ReadContext context = Contexts.of(name, options);
    ByteSource bytes = Wrappers.takeOff(ByteSource.of(file), context);
    return new Opened(bytes, Workbooks.open(bytes, context), context);
  }

  public static Opened xls(String text, String... options) {
    return of("a.xls", text.getBytes(UTF_8), options);
  }

  public List<String> sheetNames() {
    return book.sheets().stream().map(Sheet::name).toList();
  }

  public List<String> rows() {
    return rows(0);
  }

  /** Cells other than text start with {@code #}, and a hidden row ends in {@code hidden}. */
  public List<String> rows(int sheet) {
    List<String> lines = new ArrayList<>();
    try (SheetCursor cursor = book.open(book.sheets().get(sheet))) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        String[] cells = new String[row.column(row.size() - 1) + 1];
        Arrays.fill(cells, "");
        for (int cell = 0; cell < row.size(); cell++) {
          cells[row.column(cell)] = (row.isText(cell) ? "" : "#") + value(row, cell);
        }
        lines.add(
            (row.index() + 1) + ":" + String.join("|", cells) + (row.isHidden() ? " hidden" : ""));
      }
    }
    return lines;
  }

  private static Object value(SheetRow row, int cell) {
    return switch (row.type(cell)) {
      case NUMBER ->
          row.meaning(cell) == CellFormat.Kind.NUMBER || row.meaning(cell).isTimeOnly()
              ? Double.toString(row.number(cell))
              : java.time.Instant.ofEpochMilli(row.moment(cell));
      case BOOLEAN -> row.bool(cell);
      case TEXT, ERROR, MALFORMED -> row.text(cell);
      case UNCALCULATED -> "uncalculated";
    };
  }

  public List<CellRange> merges() {
    return book.mergedRanges(book.sheets().get(0));
  }

  public String warnings() {
    return String.join("\n", context.warnings().drain());
  }

  @Override
  public void close() {
    try (bytes) {
      book.close();
    }
  }

  public List<String> details(int sheet) {
    return details(book, book.sheets().get(sheet));
  }

  /**
   * Each cell that has a detail, as {@code B2 comment|link|fill}, and then those that are missing.
   */
  public static List<String> details(Workbook book, Sheet sheet) {
    List<String> lines = new ArrayList<>();
    try (DetailCursor cells = book.open(sheet, EnumSet.allOf(Detail.class))) {
      NavigableSet<Long> due = new TreeSet<>(cells.comments().keySet());
      for (long end = 0; end != Long.MAX_VALUE; ) {
        SheetRow row = cells.next();
        end = row == null ? Long.MAX_VALUE : CellAddress.key(row.index() + 1, 0);
        for (int cell = 0; row != null && cell < row.size(); cell++) {
          due.add(CellAddress.key(row.index(), row.column(cell)));
        }
        while (!due.isEmpty() && due.first() < end) {
          long key = due.pollFirst();
          int index = CellAddress.rowOf(key);
          String found =
              Stream.of(
                      cells.comments().get(key),
                      cells.link(index, (int) key),
                      cells.fill(index, (int) key))
                  .map(text -> Objects.toString(text, ""))
                  .collect(Collectors.joining("|"));
          if (!found.equals("||")) {
            lines.add(
                CellAddress.of(index, (int) key)
                    + " "
                    + found
                    + (cells.hidesCommentedRow(index) ? " hidden" : ""));
          }
        }
      }
      cells.missing().forEach(detail -> lines.add("no " + detail));
    }
    return lines;
  }
}
