package dev.sheaf.workbook.delimited;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.encoding.EncodedText;
import java.util.List;

/** Delimited text, as one sheet. */
public final class DelimitedWorkbook implements Workbook {
  private static final Sheet SHEET = new Sheet(0, "Sheet1", Sheet.Visibility.VISIBLE, true);

  private final EncodedText text;
  private final ReadContext context;
  private final Separation separation;

  public DelimitedWorkbook(EncodedText text, ReadContext context) {
    this.text = text;
    this.context = context;
    separation = Separation.of(text, context);
  }

  @Override
  public List<Sheet> sheets() {
    return List.of(SHEET);
  }

  @Override
  public DateSystem dateSystem() {
    return DateSystem.FROM_1900;
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return new DelimitedCursor(
        text.open(),
        separation,
        context.forSheet(sheet, dateSystem(), Styles.NONE),
        context.limits());
  }

  @Override
  public void close() {}
}
