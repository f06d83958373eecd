package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.encoding.TextReader;
import dev.sheaf.workbook.markup.SheetParser;
import dev.sheaf.workbook.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import org.apache.commons.io.input.ReaderInputStream;

/** One pass over the file's XML. */
final class XmlPass implements SheetParser {
  private final XmlReader xml;
  private int worksheets;

  /** Starts on the root, after a count of characters that are not for the XML parser. */
  XmlPass(TextReader characters, int skipped, ReadContext context) {
    try {
      characters.skip(skipped);
      InputStream utf8 =
          ReaderInputStream.builder()
              .setReader(characters)
              .setCharset(StandardCharsets.UTF_8)
              .get();
      xml = new XmlReader(utf8, context.place(), context.limits());
      xml.root();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  XmlReader xml() {
    return xml;
  }

  /** The XML, positioned on a worksheet that it has not entered yet. */
  XmlReader enter(Sheet sheet) {
    for (; worksheets <= sheet.position(); worksheets++) {
      xml.nextChild(1, "Worksheet");
    }
    return xml;
  }

  @Override
  public int entered() {
    return worksheets;
  }
}
