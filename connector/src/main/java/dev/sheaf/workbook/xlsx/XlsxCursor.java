package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.opc.SharedStringsPart;
import dev.sheaf.workbook.xml.XmlReader;
import dev.sheaf.workbook.zip.EntryStream;
import org.jspecify.annotations.Nullable;

/** Reads a sheet in the fast lane for as far as that goes, and the rest with StAX. */
final class XlsxCursor implements SheetCursor {
  private final EntryStream stream;
  private final SheetContext sheet;
  private final CellDecoder decoder;
  private final SharedStringsPart strings;
  private final Limits limits;
  private final boolean phoneticRuns;
  private final SheetListener listener;
  private final SheetRow row;
  private final PartWindow window;
  private @Nullable FastRows fast;
  private @Nullable StaxRows stax;
  private boolean tookCells;

  XlsxCursor(
      EntryStream stream,
      SheetContext sheet,
      CellDecoder decoder,
      SharedStringsPart strings,
      Limits limits,
      Lanes lanes,
      SheetListener listener) {
    this.listener = listener;
    this.stream = stream;
    this.sheet = sheet;
    this.decoder = decoder;
    this.strings = strings;
    this.limits = limits;
    phoneticRuns = lanes.phoneticRuns();
    row = new SheetRow(sheet);
    window = new PartWindow(stream, lanes, limits, "sheetData", 2);
  }

  @Override
  public @Nullable SheetRow next() {
    boolean isFilled =
        (stax == null && !listener.wantsCells() && fillFast()) || generalLane().fill(row);
    if (!isFilled) {
      skipRest();
      return null;
    }
    decoder.finishRow(row);
    return row;
  }

  private boolean fillFast() {
    if (fast == null) {
      fast = new FastRows(window.prefix(), decoder, row);
    }
    while (window.take(fast)) {
      if (row.size() > 0) {
        tookCells = true;
        return true;
      }
    }
    return false;
  }

  private StaxRows generalLane() {
    if (stax == null) {
      XmlReader rest = new XmlReader(window.rest(), sheet.place(), limits);
      stax = new StaxRows(rest, sheet, decoder, limits, phoneticRuns, listener);
      stax.resumeAfter(fast == null ? 0 : fast.lastRowNumber(), tookCells);
    }
    return stax;
  }

  @Override
  public void skipRest() {
    stream.drain();
    strings.verify();
  }

  @Override
  public void close() {
    stream.close();
  }
}
