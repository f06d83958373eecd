package dev.sheaf.workbook.xlsb;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.details.Notes;
import dev.sheaf.workbook.opc.OpcPackage;
import dev.sheaf.workbook.xlsx.SheetComments;
import java.util.Map;
import java.util.Optional;

/** Reads a sheet's comments and links, and finds out whether it has formulas. */
final class XlsbNotes {
  private static final int LINK = 494;
  private static final int END_COMMENTS = 629;
  private static final int BEGIN_COMMENT = 635;
  private static final int COMMENT_TEXT = 637;
  private static final int COMMENT_CELL_AT = 4;
  private static final int LINK_TEXTS_AT = 16;

  private final OpcPackage parts;
  private final String sheetPart;
  private final Notes notes;
  private final ReadContext context;
  private Optional<CellRange> commented = Optional.empty();

  XlsbNotes(OpcPackage parts, String sheetPart, Notes notes, ReadContext context) {
    this.parts = parts;
    this.sheetPart = sheetPart;
    this.notes = notes;
    this.context = context;
  }

  /** Links and formulas cost a pass over the sheet. */
  void read() {
    new SheetComments(parts, sheetPart, notes, context)
        .read(part -> PartRecords.forEach(parts, part, END_COMMENTS, context, this::takeComment));
    boolean wantsLinks = notes.looksFor(Detail.LINK);
    if (!wantsLinks && !notes.looksFor(Detail.FORMULA)) {
      return;
    }
    Map<String, String> targets =
        wantsLinks ? parts.hyperlinkTargets(sheetPart, notes.memory()) : Map.of();
    PartRecords.forEach(
        parts,
        sheetPart,
        XlsbCursor.END_SHEET,
        context,
        record -> {
          if (XlsbCursor.isFormula(record.id())) {
            notes.unreadable(Detail.FORMULA);
          } else if (record.id() == LINK && wantsLinks) {
            String outside = targets.getOrDefault(record.stringAt(LINK_TEXTS_AT), "");
            String within = record.stringAt(record.afterText(LINK_TEXTS_AT));
            record.rangeAt(0).ifPresent(cells -> notes.link(cells, outside, within));
          }
        });
  }

  private void takeComment(PartRecords record) {
    if (record.id() == BEGIN_COMMENT) {
      commented = record.rangeAt(COMMENT_CELL_AT);
    } else if (record.id() == COMMENT_TEXT) {
      commented.ifPresent(
          at ->
              notes.comment(
                  at.firstRow(), at.firstColumn(), record.stringAt(XlsbStrings.RICH_TEXT_AT)));
    }
  }
}
