package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Merges;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.encoding.EncodedText;
import dev.sheaf.workbook.encoding.TextReader;
import dev.sheaf.workbook.xml.XmlReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.input.ReaderInputStream;

/** A SpreadsheetML 2003 file. */
public final class Xml2003Workbook implements Workbook {
  /** The parser must not see this: it would refuse the blanks, and obey the stated encoding. */
  private static final Pattern DECLARATION = Pattern.compile("\\s*+(?:<\\?xml\\s[^>]*+>)?");

  private final EncodedText text;
  private final ReadContext context;
  private final int declarationLength;
  private final Outline outline;

  public Xml2003Workbook(EncodedText text, ReadContext context) {
    this.text = text;
    this.context = context;
    Matcher declaration = DECLARATION.matcher(text.beginning());
    declarationLength = declaration.lookingAt() ? declaration.end() : 0;
    outline = new Outline(root(text.openQuietly()), context);
  }

  @Override
  public List<Sheet> sheets() {
    return outline.sheets();
  }

  @Override
  public DateSystem dateSystem() {
    return outline.dateSystem();
  }

  @Override
  public List<DefinedName> definedNames() {
    return outline.definedNames();
  }

  @Override
  public SheetCursor open(Sheet sheet) {
    return open(sheet, text.open(), merge -> {});
  }

  @Override
  public List<CellRange> mergedRanges(Sheet sheet) {
    return Merges.collect(merges -> open(sheet, text.openQuietly(), merges), sheet, context);
  }

  @Override
  public boolean holdsFormulas(Sheet sheet) {
    try (Xml2003Cursor cursor = open(sheet, text.openQuietly(), merge -> {})) {
      return cursor.findsFormula();
    }
  }

  private Xml2003Cursor open(Sheet sheet, TextReader characters, Consumer<CellRange> merges) {
    XmlReader xml = root(characters);
    for (int position = 0; position <= sheet.position(); position++) {
      xml.nextChild(1, "Worksheet");
    }
    return new Xml2003Cursor(
        xml,
        outline,
        context.forSheet(sheet, dateSystem(), outline.styles()),
        context.limits(),
        merges);
  }

  private XmlReader root(TextReader characters) {
    try {
      characters.skip(declarationLength);
      InputStream utf8 =
          ReaderInputStream.builder()
              .setReader(characters)
              .setCharset(StandardCharsets.UTF_8)
              .get();
      XmlReader xml = new XmlReader(utf8, context.place(), context.limits());
      xml.root();
      return xml;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() {}
}
