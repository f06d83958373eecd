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
  private static final int FONT_CHARACTER_SET_AT = 12;

  private final Records records;
  private final ReadContext context;
  private final Texts texts;
  private final Budget names;
  private final Bof bof;
  private final Encoding encoding;
  private final StyleRecords styleRecords;
  private @Nullable Styles styles;
  private final List<Tab> tabs = new ArrayList<>();
  private @Nullable DateSystem dateSystem;
  private OptionalLong sharedStringsPosition = OptionalLong.empty();
  private boolean ended;
  private final int listedTabs;

  /** A sheet as it is listed, with the position that is stated for its BOF. */
  record Tab(String name, Sheet.Visibility visibility, boolean mayBeWorksheet, long position) {}

  /** Takes records that stand on the BOF. */
  Globals(Records records, Bof bof, Encoding encoding, ReadContext context) {
    this.bof = bof;
    this.encoding = encoding;
    this.records = records;
    this.context = context;
    texts = new Texts(records, encoding, context);
    names = new Budget(context.limits().textBytes(), context.place());
    styleRecords = new StyleRecords(encoding.version(), context);
    while (!ended && (sharedStringsPosition.isEmpty() || tabs.isEmpty() || dateSystem == null)) {
      readRecord();
    }
    if (tabs.isEmpty() && bof.opensSheet()) {
      // Excel before version 5 and simple exporters write one sheet and no workbook around it.
      tabs.add(new Tab("Sheet1", Sheet.Visibility.VISIBLE, !bof.opensChartOrMacros(), 0));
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

  Encoding encoding() {
    return encoding;
  }

  StyleRecords styleRecords() {
    return styleRecords;
  }

  /** Reads the rest of the substream. */
  Styles styles() {

    while (!ended) {
      readRecord();
    }
    if (tabs.size() > listedTabs) {
      throw context.place().damaged("the workbook's list of sheets is torn apart");
    }
    if (styles == null) {
      styles = styleRecords.build();
    }
    return styles;
  }

  private void readRecord() {
    if (!records.next()) {
      throw context.place().damaged("the workbook is cut off before its first sheet");
    }
    switch (records.id()) {
      case RecordIds.FILE_PASS -> {
        if (!records.isEncrypted()) {
          throw context.place().damaged("the workbook is encrypted from an unusual place on");
        }
      }
      case RecordIds.CODE_PAGE ->
          encoding.noteCodePage(records.length() >= 2 ? records.shortAt(0) : 0);
      case RecordIds.FONT ->
          encoding.noteFont(bof.version() >= 5 ? records.byteOrZeroAt(FONT_CHARACTER_SET_AT) : 0);
      case RecordIds.DATE_1904 ->
          dateSystem = records.byteOrZeroAt(0) == 0 ? DateSystem.FROM_1900 : DateSystem.FROM_1904;
      case RecordIds.BOUND_SHEET -> {
        if (!bof.opensBundle()) {
          addTab();
        }
      }
      case RecordIds.BIFF4_SHEET_HDR -> {
        if (bof.opensBundle()) {
          addBundledTab();
        }
      }
      case RecordIds.SST -> sharedStringsPosition = OptionalLong.of(records.position());
      case RecordIds.EOF,
          RecordIds.BOF,
          RecordIds.BIFF2_BOF,
          RecordIds.BIFF3_BOF,
          RecordIds.BIFF4_BOF ->
          endGlobals();
      default -> styleRecords.read(records, texts);
    }
  }

  private void addTab() {
    context.limits().sheets().check(tabs.size() + 1L, context.place());
    long position = Integer.toUnsignedLong(records.intAt(0));
    Sheet.Visibility visibility = Sheet.Visibility.ofCode(records.byteAt(4) & 3);
    boolean mayBeWorksheet = records.byteAt(5) == WORKSHEET_OR_DIALOG;
    tabs.add(
        new Tab(names.keep(texts.shortAt(6).toString()), visibility, mayBeWorksheet, position));
  }

  private void endGlobals() {
    if (bof.opensBundle() && records.id() != RecordIds.EOF) {
      throw context.place().damaged("a sheet of the workbook has no header");
    }
    ended = true;
  }

  /** The sheet follows its header, and is passed over. */
  private void addBundledTab() {
    context.limits().sheets().check(tabs.size() + 1L, context.place());
    String name = names.keep(texts.shortAt(4).toString());
    long position = records.end();
    Bof opening =
        Bof.next(records)
            .orElseThrow(
                () -> context.place().sheet(name).damaged("the sheet does not follow its header"));
    tabs.add(new Tab(name, Sheet.Visibility.VISIBLE, !opening.opensChartOrMacros(), position));
    records.stepBack();
    new SheetRecords(records, Long.MAX_VALUE).skipRest();
  }
}
