package dev.sheaf.table.list;

import dev.sheaf.options.Options;
import dev.sheaf.table.find.CellWarnings;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.Formula;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.ValueText;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/** Gives one row per cell, with its details. */
public final class CellLister extends WalkReader {

  private enum Column {
    FILE("file", null),
    SHEET("sheet", null),
    ROW("row", null),
    COLUMN("column", null),
    ADDRESS("address", null),
    TYPE("type", null),
    VALUE("value", null),
    DISPLAY_TEXT("displayText", null),
    NUMBER_FORMAT("numberFormat", null),
    FORMULA("formula", Detail.FORMULA),
    COMMENT("comment", Detail.COMMENT),
    LINK("link", Detail.LINK),
    FILL_COLOR("fillColor", Detail.FILL);

    final String label;
    final @Nullable Detail detail;

    Column(String label, @Nullable Detail detail) {
      this.label = label;
      this.detail = detail;
    }

    StructField field() {
      return DataTypes.createStructField(
          label,
          this == ROW || this == COLUMN ? DataTypes.IntegerType : DataTypes.StringType,
          true);
    }
  }

  public static final StructType SCHEMA =
      new StructType(Stream.of(Column.values()).map(Column::field).toArray(StructField[]::new));

  private final List<Column> selected;
  private final Map<Column, OnHeapColumnVector> vectors = new EnumMap<>(Column.class);

  private final CellTexts values = new CellTexts(new ValueText());
  private Utf8 file = new Utf8();

  public CellLister(Set<String> names, Options options, Warnings warnings) {
    super(options, warnings);
    selected = Stream.of(Column.values()).filter(column -> names.contains(column.label)).toList();
    selected.forEach(
        column -> vectors.put(column, new OnHeapColumnVector(CAPACITY, column.field().dataType())));
  }

  @Override
  public void open(Workbook book, Area area, ReadContext context) {
    file = Utf8.of(context.place().file());
    Set<Detail> shown = EnumSet.noneOf(Detail.class);
    selected.stream().map(column -> column.detail).filter(Objects::nonNull).forEach(shown::add);
    // A comment makes a row of an empty cell, and rows must not depend on the columns selected.
    Set<Detail> wanted = EnumSet.of(Detail.COMMENT);
    wanted.addAll(shown);
    warnOfMissing(startWalk(book, area, wanted, context), shown, "null");
  }

  @Override
  public int fill(int mostRows) {
    vectors.values().forEach(OnHeapColumnVector::reset);
    int rows = 0;
    long bytes = 0;
    for (; walk != null && rows < mostRows && bytes < MOST_BATCH_BYTES && walk.next(); rows++) {
      sheetRows.putInt(rows, walk.row() + 1);
      for (Column column : selected) {
        bytes += put(column, rows, walk);
      }
    }
    return rows;
  }

  /** Returns the bytes of text that were put. */
  private int put(Column column, int at, CellWalk cell) {
    OnHeapColumnVector vector = Objects.requireNonNull(vectors.get(column));
    if (column == Column.ROW || column == Column.COLUMN) {
      vector.putInt(at, 1 + (column == Column.ROW ? cell.row() : cell.column()));
      return 0;
    }
    Utf8 text = text(column, cell);
    if (text == null) {
      vector.putNull(at);
      return 0;
    }
    vector.putByteArray(at, text.bytes(), text.start(), text.length());
    return text.length();
  }

  private @Nullable Utf8 text(Column column, CellWalk cell) {
    SheetRow source = cell.source();
    return switch (column) {
      case FILE -> file;
      case SHEET -> sheet;
      case ADDRESS -> Utf8.of(CellAddress.of(cell.row(), cell.column()));
      case TYPE -> Utf8.of(source == null ? "blank" : type(source, cell.cell()));
      case VALUE -> spell(values, cell);
      case DISPLAY_TEXT -> spell(displayed, cell);
      case NUMBER_FORMAT -> source == null ? null : Utf8.of(source.format(cell.cell()).code());
      case FORMULA -> utf8(formula(cell));
      case COMMENT -> utf8(cell.comment());
      case LINK -> utf8(cell.details().link(cell.row(), cell.column()));
      case FILL_COLOR -> utf8(cell.details().fill(cell.row(), cell.column()));
      case ROW, COLUMN -> throw new IllegalArgumentException(column.label + " is no text");
    };
  }

  private static String type(SheetRow row, int cell) {
    return switch (row.type(cell)) {
      case TEXT, MALFORMED -> "string";
      case NUMBER -> row.meaning(cell) == CellFormat.Kind.NUMBER ? "number" : "date";
      case BOOLEAN -> "boolean";
      case ERROR -> "error";
      case UNCALCULATED -> "blank";
    };
  }

  private @Nullable Utf8 spell(CellTexts texts, CellWalk cell) {
    SheetRow source = cell.source();
    if (source != null && !source.isUncalculated(cell.cell())) {
      return texts.of(source, cell.cell());
    }
    if (source != null && (texts == values || !selected.contains(Column.VALUE))) {
      CellWarnings.uncalculated(warnings, source, cell.cell());
    }
    return null;
  }

  private @Nullable String formula(CellWalk cell) {
    Formula formula = cell.formula(place, warnings);
    if (formula == null) {
      return null;
    }
    return formula.array() == null ? "=" + formula.text() : "{=" + formula.text() + "}";
  }

  private static @Nullable Utf8 utf8(@Nullable String text) {
    return text == null ? null : Utf8.of(text);
  }

  @Override
  public ColumnVector vector(String name) {
    return Objects.requireNonNull(vectors.get(Column.values()[SCHEMA.fieldIndex(name)]));
  }
}
