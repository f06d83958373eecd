package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.NamedTable;
import java.util.stream.IntStream;
import org.apache.poi.ss.usermodel.Table;
import org.apache.poi.ss.usermodel.TableStyleInfo;
import org.apache.poi.ss.util.CellReference;
import org.jspecify.annotations.Nullable;

/** A table as POI's formula parser needs it, for references such as {@code Sales[Amount]}. */
record GridTable(NamedTable table) implements Table {
  @Override
  public int findColumnIndex(String header) {
    String name = header.replaceAll("'(.)", "$1");
    return IntStream.range(0, table.columns().size())
        .filter(i -> table.columns().get(i).equalsIgnoreCase(name))
        .findFirst()
        .orElse(-1);
  }

  @Override
  public int getStartColIndex() {
    return table.area().range().firstColumn();
  }

  @Override
  public int getStartRowIndex() {
    return table.area().range().firstRow();
  }

  @Override
  public int getEndColIndex() {
    return table.area().range().lastColumn();
  }

  @Override
  public int getEndRowIndex() {
    return table.area().range().lastRow();
  }

  @Override
  public String getName() {
    return table.name();
  }

  @Override
  public String getSheetName() {
    return table.area().sheet().name();
  }

  @Override
  public boolean isHasTotalsRow() {
    return table.totalsRows() > 0;
  }

  @Override
  public int getTotalsRowCount() {
    return table.totalsRows();
  }

  @Override
  public int getHeaderRowCount() {
    return table.headerRows();
  }

  @Override
  public @Nullable String getStyleName() {
    return null;
  }

  @Override
  public @Nullable TableStyleInfo getStyle() {
    return null;
  }

  @Override
  public boolean contains(CellReference cell) {
    return getSheetName().equals(cell.getSheetName())
        && table.area().range().contains(cell.getRow(), cell.getCol());
  }
}
