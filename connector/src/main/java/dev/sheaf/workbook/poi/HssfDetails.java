package dev.sheaf.workbook.poi;

import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.DetailCursor;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.details.Colors;
import dev.sheaf.workbook.details.Links;
import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.apache.poi.hssf.record.HyperlinkRecord;
import org.apache.poi.hssf.usermodel.HSSFCell;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.util.HSSFColor;
import org.apache.poi.ss.usermodel.FillPatternType;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** The details of an xls sheet from POI's object model, beside rows that are streamed. */
final class HssfDetails extends DetailCursor.Over {
  private final HSSFSheet sheet;
  private final Set<Detail> missing = EnumSet.noneOf(Detail.class);
  private final NavigableMap<Long, String> comments = new TreeMap<>();
  private final Links links = new Links();

  HssfDetails(HSSFSheet sheet, Set<Detail> wanted, SheetCursor rows) {
    super(rows);
    this.sheet = sheet;
    gather(Detail.COMMENT, wanted, this::readComments);
    gather(Detail.LINK, wanted, this::readLinks);
  }

  private void gather(Detail detail, Set<Detail> wanted, Runnable reader) {
    try {
      if (wanted.contains(detail)) {
        reader.run();
      }
    } catch (RuntimeException e) {
      missing.add(detail);
    }
  }

  private void readComments() {
    sheet
        .getCellComments()
        .forEach(
            (cell, comment) ->
                comments.put(
                    CellAddress.key(cell.getRow(), cell.getColumn()),
                    comment.getString().getString()));
  }

  private void readLinks() {
    for (Object record : sheet.getSheet().getRecords()) {
      if (record instanceof HyperlinkRecord link) {
        String target = Objects.requireNonNullElse(link.getAddress(), "");
        String within = Objects.requireNonNullElse(link.getTextMark(), "");
        // Where a link has a place, POI gives that as its address too, unless the target is a URL.
        String outside =
            target.equals(within)
                ? Objects.requireNonNullElse(link.getShortFilename(), "")
                : target;
        links.add(
            new CellRange(
                link.getFirstRow() & 0xFFFF,
                link.getFirstColumn(),
                link.getLastRow() & 0xFFFF,
                link.getLastColumn()),
            outside,
            within);
      }
    }
  }

  /** A formula's text, which is empty if POI cannot spell its tokens. */
  static String spelt(Supplier<@Nullable String> formula) {
    return PoiLocale.fixedFor(
        () -> {
          try {
            return Objects.requireNonNullElse(formula.get(), "");
          } catch (RuntimeException e) {
            return "";
          }
        });
  }

  private @Nullable HSSFCell cell(int row, int column) {
    HSSFRow cells = sheet.getRow(row);
    return cells == null ? null : cells.getCell(column);
  }

  @Override
  public @Nullable Formula formula(int row, int column) {
    HSSFCell cell = cell(row, column);
    if (cell == null || cell.getCellType() != org.apache.poi.ss.usermodel.CellType.FORMULA) {
      return null;
    }
    String text = spelt(cell::getCellFormula);
    if (text.isEmpty() || !cell.isPartOfArrayFormulaGroup()) {
      return new Formula(text, null);
    }
    CellRangeAddress array = cell.getArrayFormulaRange();
    return new Formula(
        text,
        new CellRange(
            array.getFirstRow(),
            array.getFirstColumn(),
            array.getLastRow(),
            array.getLastColumn()));
  }

  @Override
  public @Nullable String fill(int row, int column) {
    HSSFCell cell = cell(row, column);
    if (cell == null || !isFilled(cell)) {
      return null;
    }
    short index = cell.getCellStyle().getFillForegroundColor();
    HSSFColor color =
        index < Colors.SYSTEM_FOREGROUND
            ? sheet.getWorkbook().getCustomPalette().getColor(index)
            : null;
    short[] own = color == null ? null : color.getTriplet();
    int rgb = own == null ? Colors.indexed(index) : own[0] << 16 | own[1] << 8 | own[2];
    return rgb < 0 ? null : Colors.spell(rgb);
  }

  /** POI fails on a style that the workbook lacks, or an unknown pattern. Neither is a fill. */
  private static boolean isFilled(HSSFCell cell) {
    try {
      return cell.getCellStyle().getFillPattern() != FillPatternType.NO_FILL;
    } catch (IndexOutOfBoundsException
        | ClassCastException
        | IllegalStateException
        | IllegalArgumentException e) {
      return false;
    }
  }

  @Override
  public Set<Detail> missing() {
    return missing;
  }

  @Override
  public NavigableMap<Long, String> comments() {
    return comments;
  }

  @Override
  public @Nullable String link(int row, int column) {
    return links.at(row, column);
  }

  @Override
  public boolean hidesCommentedRow(int row) {
    HSSFRow cells = sheet.getRow(row);
    return cells != null && cells.getZeroHeight();
  }
}
