package dev.sheaf.fixedwidth;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.table.TableSchema;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.PresetWorkbook;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SourceLines;
import dev.sheaf.workbook.Warnings;
import java.util.List;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** The lines that start in one range of a file's bytes, as a workbook of one unnamed sheet. */
public final class FixedWidthBook implements PresetWorkbook {
  private static final Sheet SHEET = new Sheet(0, "", Sheet.Visibility.VISIBLE, true);

  private final TextFile file;
  private final long start;
  private final long end;
  private final Options options;
  private final ReadContext context;
  private final Head head;
  private final RecentLines recent;

  /**
   * Reads the top of the file.
   *
   * @param schema the columns that are to be read, or null while they are inferred
   */
  public FixedWidthBook(
      TextFile.Bytes bytes,
      long start,
      long end,
      @Nullable StructType schema,
      Options options,
      ReadContext context) {
    this.start = start;
    this.end = end;
    this.options = options;
    this.context = context;
    file = new TextFile(bytes, options, context);
    Warnings ofHead = start == 0 ? context.warnings() : new Warnings();
    head = Head.read(file, options, ofHead);
    int columns = schema == null ? 0 : new TableSchema(context.options()).cellFields(schema).size();
    recent = new RecentLines(head.layout(), schema != null && columns < schema.size());
    if (schema != null && !head.names().isEmpty()) {
      checkCount(columns);
      if (head.layout().isFound()) {
        ofHead.add(
            "files whose widths were found",
            () ->
                context.place()
                    + ": going by its blank columns, the file is read with fixedWidths="
                    + head.layout()
                    + ". Set that option to confirm or correct them.");
      }
    }
  }

  /** Without names, a blank column that the search missed would shift all after it. */
  private void checkCount(int columns) {
    Layout layout = head.layout();
    if (!options.get(FixedWidthOptions.HEADER)
        && (layout.isFound() ? columns != layout.fields() : columns > layout.fields())) {
      throw context
          .place()
          .failure(
              "the schema has "
                  + columns
                  + " columns, but the widths "
                  + layout
                  + (layout.isFound() ? ", found from the file's blank columns," : "")
                  + " make "
                  + layout.fields()
                  + ". Give fixedWidths a width for each column.");
    }
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(SHEET);
  }

  @Override
  public DateSystem dateSystem() {
    return DateSystem.FROM_1900;
  }

  /** A bounded range, so that nothing is guessed about titles or totals. */
  @Override
  public List<Area> areas() {
    return List.of(
        new Area(
            SHEET, new CellRange(0, 0, LineCursor.LAST_ROW, CellRange.OPEN_END), head.names()));
  }

  @Override
  public SourceLines lines() {
    return recent;
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return new LineCursor(
        file.lines(start, end, context.warnings()), head, recent, options, context);
  }

  @Override
  public void close() {}
}
