package dev.sheaf.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * Reads a workbook of orders with the JDK alone, so that its true sums owe nothing to a reader
 * under test.
 */
final class OrdersParser {
  private OrdersParser() {}

  static List<Order> parse(Path workbook) {
    try (ZipFile zip = new ZipFile(workbook.toFile())) {
      return orders(
          open(zip, "xl/worksheets/sheet1.xml"), strings(open(zip, "xl/sharedStrings.xml")));
    } catch (IOException | XMLStreamException | RuntimeException e) {
      throw new IllegalArgumentException(
          workbook + " does not have the layout of the benchmark's orders", e);
    }
  }

  private static XMLStreamReader open(ZipFile zip, String part)
      throws IOException, XMLStreamException {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    return factory.createXMLStreamReader(zip.getInputStream(zip.getEntry(part)));
  }

  private static List<String> strings(XMLStreamReader xml) throws XMLStreamException {
    List<String> strings = new ArrayList<>();
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamReader.START_ELEMENT && xml.getLocalName().equals("t")) {
        strings.add(xml.getElementText());
      }
    }
    return strings;
  }

  private static List<Order> orders(XMLStreamReader xml, List<String> strings)
      throws XMLStreamException {
    List<Order> orders = new ArrayList<>();
    List<String> values = new ArrayList<>();
    boolean pastHeader = false;
    while (xml.hasNext()) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("v")) {
        values.add(xml.getElementText());
      } else if (xml.isEndElement() && xml.getLocalName().equals("row")) {
        if (pastHeader) {
          orders.add(order(values, strings));
        }
        pastHeader = true;
        values.clear();
      }
    }
    return orders;
  }

  private static Order order(List<String> values, List<String> strings) {
    IntFunction<String> text = column -> strings.get(Integer.parseInt(values.get(column)));
    return new Order(
        Integer.parseInt(values.get(0)),
        Order.dayOf(Integer.parseInt(values.get(1))),
        text.apply(2),
        text.apply(3),
        text.apply(4),
        Integer.parseInt(values.get(5)),
        (int) Math.round(Double.parseDouble(values.get(6)) * 100),
        Double.parseDouble(values.get(7)),
        values.get(8).equals("1"),
        values.size() > 9 ? text.apply(9) : null);
  }
}
