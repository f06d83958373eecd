package dev.sheaf.workbook.xls;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/**
 * The substream that opens a workbook: its tabs, date system and styles. It is read up to the
 * shared strings, which are most of it, and past them only when cells are wanted.
 */
final class Globals {
  private static final int WORKSHEET_OR_DIALOG = 0;

  private final Records records;
  private final ReadContext context;
  private final Texts texts;
  private final Budget names;
  private final Styles.Builder styles;
  private final List<Tab> tabs = new ArrayList<>();
  private @Nullable DateSystem dateSystem;
  private OptionalLong sharedStringsPosition = OptionalLong.empty();
  private boolean ended;
  private final int listedTabs;

  /** A sheet as it is listed, with the position that is stated for its BOF. */
  record Tab(String name, Sheet.Visibility visibility, boolean mayBeWorksheet, long position) {}

  /** Takes records that stand on the stream's first BOF. */
  Globals(Records records, Bof bof, ReadContext context) {
    this.records = records;
    this.context = context;
    texts = new Texts(records, context);
    names = new Budget(context.limits().textBytes(), context.place());
    styles = new Styles.Builder(context);
    while (!ended && (sharedStringsPosition.isEmpty() || tabs.isEmpty() || dateSystem == null)) {
      readRecord();
    }
    if (tabs.isEmpty() && bof.opensWorksheet()) {
      // Simple exporters write one sheet and no workbook around it.
      tabs.add(new Tab("Sheet1", Sheet.Visibility.VISIBLE, true, 0));
    }
    if (tabs.isEmpty()) {
      throw context.place().damaged("the workbook lists no sheets");
    }
    listedTabs = tabs.size();
  }

  List<Tab> tabs() {
    return tabs;
  }

  DateSystem dateSystem() {
    return dateSystem == null ? DateSystem.FROM_1900 : dateSystem;
  }

  OptionalLong sharedStringsPosition() {
    return sharedStringsPosition;
  }

  /** Reads the rest of the substream. To be called once. */
  Styles readStyles() {

    while (!ended) {
      readRecord();
    }
    if (tabs.size() > listedTabs) {
      throw context.place().damaged("the workbook's list of sheets is torn apart");
    }
    return styles.build();
  }

  private void readRecord() {
    if (!records.next()) {
      throw context.place().damaged("the workbook is cut off before its first sheet");
    }
    switch (records.id()) {
      case RecordIds.FILE_PASS ->
          throw context
              .place()
              .failure(
                  "this xls is encrypted, which cannot be read. Save it without a password or"
                      + " workbook protection.");
      case RecordIds.DATE_1904 ->
          dateSystem = records.byteOrZeroAt(0) == 0 ? DateSystem.FROM_1900 : DateSystem.FROM_1904;
      case RecordIds.BOUND_SHEET -> addTab();
      case RecordIds.FORMAT -> {
        if (records.length() >= 4) {
          styles.defineFormat(records.shortAt(0), texts.at(2).toString());
        }
      }
      case RecordIds.XF -> styles.addStyle(records.length() >= 4 ? records.shortAt(2) : 0);
      case RecordIds.SST -> sharedStringsPosition = OptionalLong.of(records.position());
      case RecordIds.EOF, RecordIds.BOF -> ended = true;
      default -> {}
    }
  }

  private void addTab() {
    context.limits().sheets().check(tabs.size() + 1L, context.place());
    long position = Integer.toUnsignedLong(records.intAt(0));
    Sheet.Visibility visibility =
        switch (records.byteAt(4) & 3) {
          case 1 -> Sheet.Visibility.HIDDEN;
          case 2 -> Sheet.Visibility.VERY_HIDDEN;
          default -> Sheet.Visibility.VISIBLE;
        };
    boolean mayBeWorksheet = records.byteAt(5) == WORKSHEET_OR_DIALOG;
    tabs.add(
        new Tab(names.keep(texts.shortAt(6).toString()), visibility, mayBeWorksheet, position));
  }
}
