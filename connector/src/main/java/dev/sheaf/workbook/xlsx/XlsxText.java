package dev.sheaf.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8Builder;
import dev.sheaf.workbook.xml.XmlReader;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The rules for text that hold after XML has been parsed. Both lanes end here.
 *
 * <p>White space at the edges is kept with or without {@code xml:space}: exporters that leave the
 * attribute out still mean the spaces, above all those between runs.
 */
public final class XlsxText {
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  /**
   * The underscore of a look-alike, even one that the next escape completes, and what XML cannot
   * hold.
   */
  private static final Pattern UNSAFE =
      Pattern.compile(
          "_(?=[xX]\\p{XDigit}{1,4}[_\\x00-\\x1F\\x{FFFE}\\x{FFFF}])|[\\x00-\\x1F\\x{FFFE}\\x{FFFF}]");

  private XlsxText() {}

  /** Spells a text for an attribute, so that {@link #unescape} gives it back. */
  public static String escape(String text) {
    return escape(text, "");
  }

  /** The same for an element, in which tabs and line feeds are safe. */
  public static String escapeContent(String text) {
    return escape(text, "\t\n");
  }

  private static String escape(String text, String safe) {
    return UNSAFE
        .matcher(text)
        .replaceAll(
            match ->
                safe.contains(match.group())
                    ? match.group()
                    : String.format(Locale.ROOT, "_x%04X_", (int) match.group().charAt(0)));
  }

  /**
   * Appends the text of the string item that the reader is on: all its runs, and if asked the
   * phonetic ones, each set off by a space.
   */
  static void appendItem(
      XmlReader xml, Utf8Builder out, boolean phoneticRuns, Limits limits, Place place) {
    int depth = xml.depth();
    while (xml.nextChild(depth)) {
      if (xml.name().equals("t")) {
        int start = out.length();
        unescapeFrom(out.append(xml.text()), start);
        limits.textBytes().check(out.length(), place);
      } else if (xml.name().equals("r")) {
        appendItem(xml, out, phoneticRuns, limits, place);
      } else if (phoneticRuns && xml.name().equals("rPh")) {
        if (out.length() > 0) {
          limits.textBytes().check(out.append(' ').length(), place);
        }
        appendItem(xml, out, false, limits, place);
      }
    }
  }

  /** Unescapes the run that was appended from {@code start}. */
  static void unescapeFrom(Utf8Builder text, int start) {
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

  /** Decodes {@code _xHHHH_} once, from left to right. */
  public static String unescape(String text) {
    return ESCAPE
        .matcher(text)
        .replaceAll(
            escape ->
                Matcher.quoteReplacement(
                    String.valueOf((char) Integer.parseInt(escape.group(1), 16))));
  }
}
