package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.DamagedFileException;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Finds where each tab's records are, and tells worksheets from dialogs by their first few. */
final class Substreams {
  private static final int DIALOG = 0x10;

  /** The sheet's properties follow a dozen or two records of calculation and print settings. */
  private static final int MOST_RECORDS_BEFORE_PROPERTIES = 64;

  private final RecordStream stream;
  private final List<Globals.Tab> tabs;
  private final Place place;
  private final List<Sheet> sheets = new ArrayList<>();
  private final NavigableSet<Long> confirmedStarts = new TreeSet<>();
  private @Nullable List<Long> countedStarts;

  Substreams(RecordStream stream, List<Globals.Tab> tabs, Place place) {
    this.stream = stream;
    this.tabs = List.copyOf(tabs);
    this.place = place;
    for (Globals.Tab tab : tabs) {
      boolean isWorksheet = tab.mayBeWorksheet() && !probeIsDialog(tab.position());
      sheets.add(new Sheet(sheets.size(), tab.name(), tab.visibility(), isWorksheet));
    }
    Set<Long> claimed = new HashSet<>();
    for (Globals.Tab tab : tabs) {
      if (tab.mayBeWorksheet() && !claimed.add(tab.position())) {
        confirmedStarts.remove(tab.position());
      }
    }
  }

  List<Sheet> sheets() {
    return Collections.unmodifiableList(sheets);
  }

  Substream of(Sheet sheet) {
    Place sheetPlace = place.sheet(sheet.name());
    long stated = tabs.get(sheet.position()).position();
    long start = confirmedStarts.contains(stated) ? stated : findByCounting(sheet, sheetPlace);
    Long next = confirmedStarts.higher(start);
    return new Substream(stream, start, next == null ? stream.length() : next, sheetPlace);
  }

  /** Also notes whether a sheet begins at the position. Damage waits until the sheet is read. */
  private boolean probeIsDialog(long position) {
    Records records = stream.from(position, place);
    try {
      if (Bof.next(records).filter(Bof::mayOpenCells).isEmpty()) {
        return false;
      }
      confirmedStarts.add(position);
      for (int i = 0; i < MOST_RECORDS_BEFORE_PROPERTIES && records.next(); i++) {
        int id = records.id();
        if (id == RecordIds.WS_BOOL) {
          return (records.byteOrZeroAt(0) & DIALOG) != 0;
        }
        if (id == RecordIds.DIMENSIONS || id == RecordIds.EOF || RecordIds.isCell(id)) {
          break;
        }
      }
      return false;
    } catch (DamagedFileException e) {
      return false;
    }
  }

  /**
   * For writers that state wrong positions. Counting is trusted only if it finds a substream for
   * every tab, since it might otherwise give another sheet's cells.
   */
  private long findByCounting(Sheet sheet, Place sheetPlace) {
    if (countedStarts == null) {
      countedStarts = countStarts(sheetPlace);
    }
    if (countedStarts.size() == tabs.size()) {
      List<Sheet> asStored = new ArrayList<>(sheets);
      asStored.sort(Comparator.comparingLong(each -> tabs.get(each.position()).position()));
      long start = countedStarts.get(asStored.indexOf(sheet));
      if (!confirmedStarts.contains(start)) {
        return start;
      }
    }
    throw sheetPlace.damaged("the sheet is listed, but is not at its place in the file");
  }

  private List<Long> countStarts(Place sheetPlace) {
    List<Long> starts = new ArrayList<>();
    Records records = stream.from(0, sheetPlace);
    int depth = 0;
    while (starts.size() <= tabs.size() && records.next()) {
      if (RecordIds.isBof(records.id())) {
        if (depth++ == 0 && records.position() > 0) {
          starts.add(records.position());
        }
      } else if (records.id() == RecordIds.EOF && depth > 0) {
        depth--;
      }
    }
    return starts;
  }
}
