package dev.sheaf.benchmarks;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.apache.poi.openxml4j.opc.OPCPackage;
import org.apache.poi.openxml4j.opc.PackageAccess;
import org.apache.poi.util.XMLHelper;
import org.apache.poi.xssf.eventusermodel.XSSFReader;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;
import org.xml.sax.helpers.DefaultHandler;

/**
 * POI's event API with the least that the orders need. It keeps the shared strings itself, because
 * POI's tables build a rich text for each look-up, and it formats no number.
 */
final class PoiEvents extends DefaultHandler {
  private final Tally tally;
  private final List<String> sharedStrings = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private @Nullable String type;
  private int column;

  private PoiEvents(Tally tally) {
    this.tally = tally;
  }

  static void read(File workbook, Tally tally) throws IOException {
    try (OPCPackage parts = OPCPackage.open(workbook, PackageAccess.READ)) {
      XSSFReader reader = new XSSFReader(parts);
      XMLReader sax = XMLHelper.newXMLReader();
      sax.setContentHandler(new PoiEvents(tally));
      // The parser closes each stream.
      sax.parse(new InputSource(reader.getSharedStringsData()));
      sax.parse(new InputSource(reader.getSheetsData().next()));
    } catch (OpenXML4JException | SAXException | ParserConfigurationException e) {
      throw new IOException(e);
    }
  }

  @Override
  public void startElement(String uri, String name, String qualifiedName, Attributes attributes) {
    text.setLength(0);
    if (name.equals("c")) {
      type = attributes.getValue("t");
      column = columnOf(attributes.getValue("r"));
    }
  }

  @Override
  public void characters(char[] characters, int start, int length) {
    text.append(characters, start, length);
  }

  @Override
  public void endElement(String uri, String name, String qualifiedName) {
    if (name.equals("t")) {
      sharedStrings.add(text.toString());
    } else if (name.equals("v")) {
      if ("s".equals(type)) {
        tally.text(column, sharedStrings.get(Integer.parseInt(text, 0, text.length(), 10)));
      } else if ("b".equals(type)) {
        tally.bool(column, text.charAt(0) == '1');
      } else {
        tally.number(column, Double.parseDouble(text.toString()));
      }
    }
  }

  private static int columnOf(String reference) {
    int number = 0;
    for (int i = 0; reference.charAt(i) >= 'A'; i++) {
      number = number * 26 + reference.charAt(i) - 'A' + 1;
    }
    return number - 1;
  }
}
