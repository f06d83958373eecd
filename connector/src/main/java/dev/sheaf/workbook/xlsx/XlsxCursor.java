package dev.sheaf.workbook.xlsx;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.opc.SharedStringsPart;
import dev.sheaf.workbook.xml.XmlReader;
import dev.sheaf.workbook.zip.EntryStream;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads a sheet in the fast lane for as far as that goes, and the rest with StAX. */
final class XlsxCursor implements SheetCursor {
  private final EntryStream stream;
  private final SheetContext sheet;
  private final CellDecoder decoder;
  private final SharedStringsPart strings;
  private final Limits limits;
  private final boolean phoneticRuns;
  private final Consumer<XmlReader> afterRows;
  private final SheetRow row;
  private final PartWindow window;
  private @Nullable FastRows fast;
  private @Nullable StaxRows stax;
  private boolean tookCells;
  private CellListener listener = CellListener.NONE;

  XlsxCursor(
      EntryStream stream,
      SheetContext sheet,
      CellDecoder decoder,
      SharedStringsPart strings,
      Limits limits,
      Lanes lanes,
      Consumer<XmlReader> afterRows) {
    this.afterRows = afterRows;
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
    if (stax == null) {
      if (fast == null) {
        fast = new FastRows(listener == CellListener.NONE ? window.prefix() : "", decoder, row);
      }
      while (listener == CellListener.NONE && window.take(fast)) {
        if (row.size() > 0) {
          tookCells = true;
          decoder.finishRow(row);
          return row;
        }
      }
      stax =
          new StaxRows(
              new XmlReader(window.rest(), sheet.place(), limits),
              sheet,
              decoder,
              limits,
              phoneticRuns,
              fast.lastRowNumber(),
              tookCells,
              afterRows);
      stax.reportTo(listener);
    }
    if (stax.fill(row)) {
      decoder.finishRow(row);
      return row;
    }
    skipRest();
    return null;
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

  /** To be called before the first row. A listener keeps the whole sheet in the general lane. */
  XlsxCursor reportingTo(CellListener newListener) {
    listener = newListener;
    return this;
  }
}
