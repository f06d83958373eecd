package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;

import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;

/** Scans a shared or inline string of one unformatted run, as nearly all are. */
final class PlainItem {
  private final Literal start;
  private final Literal startKeepingSpace;
  private final Literal end;
  private final Utf8Builder decoded = new Utf8Builder();
  private final Utf8 text = new Utf8();

  /** For items of an element's name, and with what must follow their end tag. */
  PlainItem(String prefix, String name, String following) {
    String opening = "<" + prefix + name + "><" + prefix + "t";
    start = Literal.of(opening + ">");
    startKeepingSpace = Literal.of(opening + " xml:space=\"preserve\">");
    end = Literal.of("</" + prefix + "t></" + prefix + name + ">" + following);
  }

  int scan(byte[] bytes, int from) {
    Literal opening =
        start.isAt(bytes, from)
            ? start
            : startKeepingSpace.isAt(bytes, from) ? startKeepingSpace : null;
    if (opening == null) {
      return REFUSED;
    }
    int first = from + opening.length();
    int at = FastText.skipPlain(bytes, first);
    if (bytes[at] == '<') {
      text.set(bytes, first, at - first);
    } else {
      at = FastText.characters(bytes, first, decoded.clear());
      XlsxText.unescapeFrom(decoded, 0);
      decoded.view(text);
    }
    return at != REFUSED && end.isAt(bytes, at) ? at + end.length() : REFUSED;
  }

  /** The latest item's text, valid until the window moves. */
  Utf8 text() {
    return text;
  }
}
