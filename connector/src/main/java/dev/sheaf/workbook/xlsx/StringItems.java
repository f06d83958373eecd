package dev.sheaf.workbook.xlsx;

import static dev.sheaf.workbook.xlsx.PartWindow.REFUSED;
import static java.util.Objects.requireNonNull;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.opc.SharedStringsPart;
import dev.sheaf.workbook.xml.XmlReader;
import dev.sheaf.workbook.zip.EntryStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the items of {@code sharedStrings.xml} in order, in the fast lane for as far as that goes.
 */
final class StringItems implements PartWindow.Scanner, SharedStringsPart.Items {
  private static final byte[] ITEM = Tag.ascii("si");

  private final EntryStream stream;
  private final Place place;
  private final Limits limits;
  private final boolean phoneticRuns;
  private final PartWindow window;
  private final Tag tag = new Tag();
  private final FastText fast = new FastText();
  private final Utf8Builder text = new Utf8Builder();
  private final Utf8 view = new Utf8();
  private Utf8 found = view;
  private @Nullable PlainItem plain;
  private @Nullable XmlReader xml;

  StringItems(EntryStream stream, Place place, Limits limits, Lanes lanes) {
    this.stream = stream;
    this.place = place;
    this.limits = limits;
    phoneticRuns = lanes.phoneticRuns();
    window = new PartWindow(stream, lanes, limits, "sst", 1);
  }

  @Override
  public @Nullable Utf8 next() {
    if (xml == null) {
      if (plain == null) {
        plain = new PlainItem(window.prefix(), "si", "");
      }
      if (window.take(this)) {
        return found;
      }
      xml = new XmlReader(window.rest(), place, limits);
      xml.root();
    }
    if (xml.nextChild(1, "si")) {
      XlsxText.appendItem(xml, text.clear(), phoneticRuns, limits, place);
      return text.view(view);
    }
    stream.drain();
    return null;
  }

  @Override
  public int scan(byte[] bytes, int start) {
    int end = requireNonNull(plain).scan(bytes, start);
    if (end != REFUSED) {
      found = plain.text();
      return end;
    }
    end = anyItem(bytes, start);
    found = text.view(view);
    return end;
  }

  private int anyItem(byte[] bytes, int start) {
    int at = tag.scan(bytes, start);
    if (at == REFUSED || tag.form() == Tag.Form.END || !tag.is(ITEM)) {
      return REFUSED;
    }
    text.clear();
    return tag.form() == Tag.Form.EMPTY ? at : fast.item(bytes, at, ITEM, text);
  }

  @Override
  public void close() {
    stream.close();
  }
}
