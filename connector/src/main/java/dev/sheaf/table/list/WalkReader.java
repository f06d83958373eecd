package dev.sheaf.table.list;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.SheetReader;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.text.CellTexts;
import dev.sheaf.workbook.text.DisplayText;
import java.util.List;
import java.util.Set;
import org.apache.spark.sql.execution.vectorized.OnHeapColumnVector;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.vectorized.ColumnVector;
import org.jspecify.annotations.Nullable;

/** A reader that takes a sheet cell by cell, with the cells' details. */
abstract class WalkReader implements SheetReader {
  static final int CAPACITY = 4096;
  static final int MOST_BATCH_BYTES = 16 << 20;

  final Options options;
  final Warnings warnings;
  final CellTexts displayed;
  final OnHeapColumnVector sheetRows = new OnHeapColumnVector(CAPACITY, DataTypes.IntegerType);
  Utf8 sheet = new Utf8();
  Place place = Place.ofFile("");
  @Nullable CellWalk walk;

  WalkReader(Options options, Warnings warnings) {
    this.options = options;
    this.warnings = warnings;
    displayed = new CellTexts(new DisplayText(options.get(ReadOptions.LOCALE)));
  }

  final CellWalk startWalk(Workbook book, Area area, Set<Detail> wanted, ReadContext context) {
    closeSheet();
    sheet = Utf8.of(area.sheet().name());
    place = context.place().sheet(area.sheet().name());
    walk =
        new CellWalk(
            book.open(area.sheet(), wanted),
            area.range(),
            options.get(ReadOptions.SKIP_HIDDEN_ROWS));
    return walk;
  }

  /** Warns if the open sheet cannot give some of the details, which then read as {@code absent}. */
  final void warnOfMissing(CellWalk started, Set<Detail> shown, String absent) {
    List<String> lacking =
        shown.stream().filter(started.details().missing()::contains).map(Detail::toString).toList();
    if (!lacking.isEmpty()) {
      warnings.add(
          "sheets without details",
          () ->
              place
                  + ": this file's "
                  + String.join(", ", lacking)
                  + " cannot be read, so any that it has are "
                  + absent
                  + ". Save it as xlsx.");
    }
  }

  @Override
  public final void check(Workbook book, Area area, ReadContext context) {
    open(book, area, context);
    for (int rows = 1; rows > 0; ) {
      rows = fill(CAPACITY);
    }
    closeSheet();
  }

  @Override
  public final ColumnVector sheetRows() {
    return sheetRows;
  }

  @Override
  public final int capacity() {
    return CAPACITY;
  }

  @Override
  public final void closeSheet() {
    if (walk != null) {
      walk.details().close();
      walk = null;
    }
  }
}
