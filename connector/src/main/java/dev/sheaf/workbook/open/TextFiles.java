package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.delimited.DelimitedWorkbook;
import dev.sheaf.workbook.encoding.EncodedText;
import dev.sheaf.workbook.html.HtmlWorkbook;
import dev.sheaf.workbook.xml2003.Xml2003Workbook;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Opens the text and markup that web applications export under a workbook's name. */
final class TextFiles {
  private static final Pattern SPREADSHEET_NAME =
      pattern("\\.xl(?:s[xmb]?|t[xm]?)(?:\\.gz|\\.bz2)*+$");
  private static final Pattern JSON = pattern("\\s*+(?:\\{\\s*+[\"}]|\\[\\s*+[\\[\\]{\"])");
  private static final String PROLOG =
      "(?:\\s++|<\\?[^>]*+>|<!--(?s:.*?)-->|<!DOCTYPE[^>\\[]*+(?:\\[[^\\]]*+]\\s*+)?>)*+";
  private static final Pattern XML_2003 = pattern(PROLOG + "<(?:\\w++:)?(?-i:Workbook)[\\s>]");
  private static final Pattern LATE_XML_2003 =
      pattern("<(?:\\w++:)?Workbook\\s[^<>]{0,1000}?office:spreadsheet");
  private static final Pattern FLAT_ODS = pattern(PROLOG + "<office:document");
  private static final Pattern MARKUP = pattern("\\s*+<[a-z!?]");
  private static final Pattern XML = pattern("\\s*+(?:<\\?xml|<([\\w:]++)[^>]*+>(?s:.*?)</\\1>)");
  private static final Pattern HTML_TAG =
      pattern(
          "<(?:!DOCTYPE"
              + " html|html|head|body|meta|table|style|script|div|h[1-6]|p|br|b|font|span)[\\s>/]");

  /** A table after a few bare words, which is not one inside a field of delimited text. */
  private static final Pattern WORDS_THEN_MARKUP =
      pattern("[^<\\t,;|\"]*+<[a-z!](?s:.*?)<t[dh][\\s>]");

  private static final Pattern DECLARED_ENCODING =
      pattern(
          "<(?:\\?xml\\s[^>]{0,200}?encoding|meta\\s[^>]{0,200}?charset)\\s*+=\\s*+[\"']?\\s*+([\\w.:-]++)");

  /** One character in nine of random bytes is a control character. */
  private static final int LEAST_CHARACTERS_PER_CONTROL = 25;

  private TextFiles() {}

  static Workbook open(ByteSource source, ReadContext context) {
    Place place = context.place();
    ForeignFiles.refuseByFirstBytes(source, place);
    String preview = EncodedText.preview(source, context);
    refuseUnlessText(preview, place);
    if (begins(preview, XML_2003)) {
      requireSpreadsheetName(place, "Excel 2003 XML", "Rename it to .xls");
      return new Xml2003Workbook(markup(source, preview, context), context);
    }
    if (LATE_XML_2003.matcher(preview).find()) {
      throw place.damaged(
          "the Excel 2003 XML begins only after other text, such as a server's error message");
    }
    if (begins(preview, FLAT_ODS)) {
      throw place.foreign("a flat OpenDocument file", ForeignFiles.SAVE_AS_XLSX);
    }
    if ((begins(preview, MARKUP) && HTML_TAG.matcher(preview).find())
        || begins(preview, WORDS_THEN_MARKUP)) {
      requireSpreadsheetName(place, "HTML", "Rename it to .xls if it holds tables");
      return new HtmlWorkbook(markup(source, preview, context), context);
    }
    if (begins(preview, XML)) {
      throw place.foreign(
          "XML of another kind, perhaps a server's error message",
          "Export the file again, read it with an XML source");
    }
    requireSpreadsheetName(place, "text", "Read it with format(\"csv\")");
    return new DelimitedWorkbook(EncodedText.detect(source, "", context), context);
  }

  private static void refuseUnlessText(String preview, Place place) {
    if (Utf8.trim(preview).isEmpty()) {
      throw place.damaged("the file is empty but for white space");
    }
    if (preview.chars().allMatch(character -> character == 0)) {
      throw place.damaged("the file begins with nothing but zero bytes, as after a failed copy");
    }
    long controls =
        preview
            .chars()
            .filter(character -> character < ' ' && !Character.isWhitespace(character))
            .count();
    // One may be the mark that DOS put at the end of a file.
    if ((controls - (preview.endsWith("\u001A") ? 1 : 0)) * LEAST_CHARACTERS_PER_CONTROL
        > preview.length()) {
      throw place.damaged("this is no workbook but binary data of an unknown kind");
    }
    if (begins(preview, JSON)) {
      throw place.foreign(
          "JSON, perhaps a server's error message", "Read it with format(\"json\")");
    }
  }

  static void requireSpreadsheetName(Place place, String kind, String cure) {
    if (!SPREADSHEET_NAME.matcher(place.file()).find()) {
      throw place.foreign(kind + " without a spreadsheet's extension", cure);
    }
  }

  private static EncodedText markup(ByteSource source, String preview, ReadContext context) {
    Matcher declared = DECLARED_ENCODING.matcher(preview);
    return EncodedText.detect(source, declared.find() ? declared.group(1) : "", context);
  }

  private static boolean begins(String text, Pattern pattern) {
    return pattern.matcher(text).lookingAt();
  }

  private static Pattern pattern(String regex) {
    return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
  }
}
