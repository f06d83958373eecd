package dev.sheaf.spark.read;

import dev.sheaf.hadoop.OpenFile;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.spark.bridge.Tasks;
import dev.sheaf.table.SheetReader;
import dev.sheaf.table.address.TableAddress;
import dev.sheaf.table.address.UnreadSheets;
import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Warnings;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.sql.connector.metric.CustomTaskMetric;
import org.apache.spark.sql.connector.read.PartitionReader;
import org.apache.spark.sql.vectorized.ColumnarBatch;
import org.jspecify.annotations.Nullable;

/** Reads one task's files, sheet after sheet. No batch spans two sheets. */
final class BatchReader implements PartitionReader<ColumnarBatch> {
  private final FileAccess access;
  private final Warnings warnings;
  private final OneWarning unreadSheets;
  private final ReadCounts counts = new ReadCounts();
  private final SheetReader sheets;
  private final OutputBatch output;
  private final Iterator<FilePart> parts;
  private final long limit;
  private final boolean sheetIsUnchosen;
  private Iterator<Area> areas = Collections.emptyIterator();
  private @Nullable OpenFile file;
  private boolean inSheet;

  BatchReader(ScanPlan plan, List<FilePart> parts, Warnings warnings) {
    access = plan.access();
    unreadSheets = plan.unreadSheets();
    this.warnings = warnings;
    this.parts = parts.iterator();
    limit = plan.limit();
    sheetIsUnchosen = new TableAddress(access.options()).choosesNoSheet();
    sheets = SheetReaders.of(plan.columns(), access.options(), warnings);
    output = new OutputBatch(plan.columns(), sheets);
  }

  @Override
  public boolean next() {
    while (counts.rows < limit) {
      if (inSheet) {
        int rows = sheets.fill((int) Math.min(sheets.capacity(), limit - counts.rows));
        if (rows > 0) {
          counts.rows += rows;
          output.batch().setNumRows(rows);
          return true;
        }
        inSheet = false;
      } else if (file != null && areas.hasNext()) {
        openSheet(file, areas.next());
      } else if (parts.hasNext()) {
        openFile(parts.next());
      } else {
        break;
      }
    }
    close();
    return false;
  }

  private void openSheet(OpenFile open, Area area) {
    sheets.open(open.book(), area, open.context());
    output.startSheet(area.sheet().name());
    counts.sheets++;
    inSheet = true;
  }

  private void openFile(FilePart part) {
    closeFile();
    try {
      file = access.open(part.file(), warnings, bytes -> counts.bytes += bytes);
      List<Area> chosen = part.share(access.areasIn(file));
      if (access.options().get(ReadOptions.IGNORE_CORRUPT_FILES)) {
        check(file, chosen);
      }
      warnOfUnreadSheets(file, chosen);
      areas = chosen.iterator();
      output.startFile(part.file());
      Tasks.enterFile(part.file());
      counts.files += part.index() == 0 ? 1 : 0;
    } catch (DamagedFileException | UncheckedIOException e) {
      closeFile();
      access.skipOrThrow(part.file(), e, warnings);
    }
  }

  /** Rows cannot be taken back, so a file that may be skipped as damaged is first read through. */
  private void check(OpenFile open, List<Area> chosen) {
    warnings.rehearse(
        () -> chosen.forEach(area -> sheets.check(open.book(), area, open.context())));
  }

  private void warnOfUnreadSheets(OpenFile open, List<Area> chosen) {
    if (sheetIsUnchosen && chosen.size() == 1 && unreadSheets.isWanted()) {
      UnreadSheets.warning(open.book(), chosen.get(0).sheet(), open.context().place())
          .ifPresent(unreadSheets::add);
    }
  }

  @Override
  public ColumnarBatch get() {
    return output.batch();
  }

  @Override
  public CustomTaskMetric[] currentMetricsValues() {
    return counts.values(sheets.badCells());
  }

  private void closeFile() {
    OpenFile open = file;
    file = null;
    inSheet = false;
    try (open) {
      sheets.closeSheet();
    }
  }

  @Override
  public void close() {
    Tasks.leaveFile();
    closeFile();
  }
}
