package dev.sheaf.workbook.xml2003;

import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.SheetContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.Styles;
import dev.sheaf.workbook.details.Findings;
import dev.sheaf.workbook.encoding.EncodedText;
import dev.sheaf.workbook.encoding.TextReader;
import dev.sheaf.workbook.markup.MarkupWorkbook;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A SpreadsheetML 2003 file. */
public final class Xml2003Workbook extends MarkupWorkbook<XmlPass> {
  /** The parser must not see this: it would refuse the blanks, and obey the stated encoding. */
  private static final Pattern DECLARATION = Pattern.compile("\\s*+(?:<\\?xml\\s[^>]*+>)?");

  private final Limits limits;
  private final Outline outline;

  public Xml2003Workbook(EncodedText text, ReadContext context) {
    this(text, parsers(text, context), context);
  }

  private Xml2003Workbook(
      EncodedText text, Function<TextReader, XmlPass> parsers, ReadContext context) {
    super(text, parsers, context);
    limits = context.limits();
    outline = new Outline(parsers.apply(text.openQuietly()).xml(), context);
  }

  private static Function<TextReader, XmlPass> parsers(EncodedText text, ReadContext context) {
    Matcher declaration = DECLARATION.matcher(text.beginning());
    int length = declaration.lookingAt() ? declaration.end() : 0;
    return characters -> new XmlPass(characters, length, context);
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
  protected Styles styles() {
    return outline.styles();
  }

  @Override
  protected int startOf(Sheet sheet) {
    return sheet.position();
  }

  @Override
  protected SheetCursor rows(XmlPass pass, Sheet sheet, SheetContext shared, Findings findings) {
    return new Xml2003Cursor(pass.enter(sheet), outline, shared, limits, findings);
  }
}
