package dev.sheaf.workbook.cells;

import dev.sheaf.options.FileExtension;
import dev.sheaf.options.IfSheetExists;
import dev.sheaf.options.Options;
import dev.sheaf.options.WriteOptions;
import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SequentialBytes;
import dev.sheaf.workbook.SheafException;
import dev.sheaf.workbook.poi.PoiLocale;
import dev.sheaf.workbook.write.CellValues;
import dev.sheaf.workbook.write.PlacedCell;
import dev.sheaf.workbook.write.RowValues;
import dev.sheaf.workbook.write.SheetNames;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.xlsx.XlsxText;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.ClientAnchor;
import org.apache.poi.ss.usermodel.Comment;
import org.apache.poi.ss.usermodel.CreationHelper;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellUtil;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;

/** Collects a workbook's placed cells, and puts them in once its plain rows are written. */
public final class PlacedCells {
  private static final int HEAP_PER_CELL = 800;
  private static final int HEAP_PER_COMMENT = 6000;
  private static final int HEAP_PER_ADDRESS = 64;

  private final FileExtension extension;
  private final Function<String, ByteSource> files;
  private final ReadContext context;
  private final Budget budget;
  private final boolean overlays;
  private final Map<String, Map<Long, PlacedCell>> bySheet = new LinkedHashMap<>();
  private final Map<String, String> spellings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  /** Where plain values went. Only an overlay needs this to tell them from what it may replace. */
  private final Map<String, Set<Long>> plain = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private final List<String> newSheets = new ArrayList<>();
  private String sheetName = "";
  private int nextRow;
  private int firstColumn;

  /** {@code files} opens a linked workbook by its path. */
  public PlacedCells(
      FileExtension extension, Function<String, ByteSource> files, ReadContext context) {
    this.extension = extension;
    this.files = files;
    this.context = context;
    budget = new Budget(Limits.workbookMemory(context.options()), context.place());
    overlays = context.options().get(WriteOptions.IF_SHEET_EXISTS) == IfSheetExists.OVERLAY;
  }

  /** Notes the sheet that takes the plain values from now on, and the cells that name no sheet. */
  public void startSheet(SheetPlan plan, boolean isNew) {
    sheetName = plan.name();
    nextRow = Math.max(0, plan.range().firstRow());
    firstColumn = Math.max(0, plan.range().firstColumn());
    if (isNew) {
      newSheets.add(sheetName);
    }
    if (plan.hasHeader(context.options())) {
      notePlainRow(IntStream.range(0, plan.columns().size()));
    }
  }

  public void add(RowValues row) {
    notePlainRow(
        IntStream.range(0, row.size())
            .filter(position -> row.kind(position) != RowValues.Kind.BLANK));
    row.placed().forEach(this::add);
  }

  private void notePlainRow(IntStream positions) {
    if (overlays) {
      Set<Long> taken = plain.computeIfAbsent(sheetName, name -> new HashSet<>());
      positions.forEach(
          position -> {
            budget.spend(HEAP_PER_ADDRESS);
            taken.add(CellAddress.key(nextRow, firstColumn + position));
          });
    }
    nextRow++;
  }

  private void add(PlacedCell cell) {
    String sheet =
        spellings.computeIfAbsent(
            cell.sheet().isEmpty() ? sheetName : cell.sheet(), SheetNames::check);
    Place place = context.place().sheet(sheet);
    CellRange at =
        CellRange.parseReference(cell.address())
            .filter(
                range ->
                    range.firstRow() == range.lastRow()
                        && range.firstColumn() == range.lastColumn())
            .filter(
                range ->
                    range.firstRow() < extension.rows()
                        && range.firstColumn() < extension.columns())
            .orElseThrow(
                () ->
                    place.failure(
                        "\""
                            + cell.address()
                            + "\" is not the address of a cell. Give one from A1 to "
                            + CellAddress.of(extension.rows() - 1, extension.columns() - 1)
                            + "."));
    budget.spend(
        HEAP_PER_CELL
            + (cell.comment().isEmpty() ? 0 : HEAP_PER_COMMENT)
            + 6L * (cell.value().length() + cell.comment().length() + cell.formula().length()));
    if (bySheet
            .computeIfAbsent(sheet, name -> new TreeMap<>())
            .put(CellAddress.key(at.firstRow(), at.firstColumn()), cell)
        != null) {
      throw repeated(place.cell(at.firstRow(), at.firstColumn()));
    }
  }

  private static SheafException repeated(Place cell) {
    return cell.failure(
        "two values are written to this cell. Give each an address of its own, clear of the header"
            + " and the plain columns.");
  }

  /** Copies an xlsx with the cells put in. */
  public void rewrite(ByteSource draft, OutputStream target) throws IOException {
    budget.spend(LinkedBooks.heapOfPackage(draft, context));
    try (XSSFWorkbook book = new XSSFWorkbook(new SequentialBytes(draft, 0))) {
      putInto(book);
      book.write(CloseShieldOutputStream.wrap(target));
    }
  }

  public void putInto(Workbook book) {
    var unused =
        PoiLocale.fixedFor(
            () -> {
              Formulas formulas =
                  new Formulas(book, LinkedBooks.load(files, budget, context), context);
              bySheet.keySet().stream()
                  .filter(name -> book.getSheet(name) == null)
                  .forEach(book::createSheet);
              for (String name : newSheets) {
                if (book.getNumberOfSheets() > 1
                    && !spellings.containsKey(name)
                    && book.getSheet(name).getPhysicalNumberOfRows() == 0) {
                  book.removeSheetAt(book.getSheetIndex(name));
                }
              }
              bySheet.forEach(
                  (name, cells) ->
                      cells.forEach((key, cell) -> put(book.getSheet(name), key, cell, formulas)));
              formulas.calculate();
              return book;
            });
  }

  private void put(Sheet sheet, long key, PlacedCell placed, Formulas formulas) {
    Cell cell = CellUtil.getCell(CellUtil.getRow(CellAddress.rowOf(key), sheet), (int) key);
    Place place = Formulas.placeOf(cell, context);
    if (plain.getOrDefault(sheet.getSheetName(), Set.of()).contains(key)) {
      throw repeated(place);
    }
    if (!overlays && cell.getCellType() != CellType.BLANK) {
      throw newSheets.contains(sheet.getSheetName())
          ? repeated(place)
          : place.failure(
              "the cell already has a value. To replace it, set ifSheetExists=overlay.");
    }
    if (Math.max(placed.value().length(), placed.comment().length()) > CellValues.MOST_TEXT_UNITS) {
      throw place.failure(
          "a cell or comment holds "
              + CellValues.MOST_TEXT_UNITS
              + " characters. Shorten the text.");
    }
    cell.setBlank();
    if (!placed.formula().isEmpty()) {
      formulas.set(cell, placed.formula());
    } else if (!placed.value().isEmpty()) {
      cell.setCellValue(stored(placed.value()));
    }
    if (!placed.comment().isEmpty()) {
      comment(cell, stored(placed.comment()));
    }
  }

  /** POI would turn what XML cannot hold into question marks. */
  private String stored(String text) {
    return extension == FileExtension.XLS ? text : XlsxText.escapeContent(text);
  }

  private void comment(Cell cell, String text) {
    Options options = context.options();
    CreationHelper helper = cell.getSheet().getWorkbook().getCreationHelper();
    ClientAnchor box = helper.createClientAnchor();
    box.setCol1(cell.getColumnIndex());
    box.setRow1(cell.getRowIndex());
    box.setCol2(
        Math.min(
            cell.getColumnIndex() + options.get(WriteOptions.COMMENT_WIDTH),
            extension.columns() - 1));
    box.setRow2(
        Math.min(
            cell.getRowIndex() + options.get(WriteOptions.COMMENT_HEIGHT), extension.rows() - 1));
    cell.removeCellComment();
    Comment comment = cell.getSheet().createDrawingPatriarch().createCellComment(box);
    comment.setString(helper.createRichTextString(text));
    comment.setAuthor(options.get(WriteOptions.COMMENT_AUTHOR));
    cell.setCellComment(comment);
  }
}
