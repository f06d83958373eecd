package dev.sheaf.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The rules for text that hold after XML has been parsed. Both lanes end here. */
final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private XlsxText() {}

  /**
   * Appends the text of the string item that the reader is on: all its runs, less the phonetic
   * ones.
   */
  static void appendItem(XmlReader xml, Utf8Builder out, Limits limits, Place place) {
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      if (xml.name().equals("t")) {
        int start = out.length();
        boolean preserve = xml.preservesSpace();
        finishRun(out.append(xml.text()), start, preserve);
        limits.textBytes().check(out.length(), place);
      } else if (xml.name().equals("r")) {
        appendItem(xml, out, limits, place);
      }
    }
  }

  /**
   * Finishes the run that was appended from {@code start}: trims it as Excel does, then unescapes
   * it.
   */
  static void finishRun(Utf8Builder text, int start, boolean preserveSpace) {
    if (!preserveSpace) {
      trim(text, start);
    }
    byte[] bytes = text.bytes();
    for (int at = start; at < text.length() - 6; at++) {
      if (bytes[at] == '_' && bytes[at + 1] == 'x') {
        String escaped = new String(bytes, at, text.length() - at, UTF_8);
        text.truncate(at);
        text.append(unescape(escaped));
        return;
      }
    }
  }

  private static void trim(Utf8Builder text, int start) {
    byte[] bytes = text.bytes();
    int from = start;
    int to = text.length();
    while (from < to && isSpace(bytes[from])) {
      from++;
    }
    while (from < to && isSpace(bytes[to - 1])) {
      to--;
    }
    if (from > start) {
      System.arraycopy(bytes, from, bytes, start, to - from);
    }
    text.truncate(start + to - from);
  }

  static boolean isSpace(byte b) {
    return b == ' ' || b == '\n' || b == '\t' || b == '\r';
  }

  /** Decodes {@code _xHHHH_} once, from left to right. */
  static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
  }
}
