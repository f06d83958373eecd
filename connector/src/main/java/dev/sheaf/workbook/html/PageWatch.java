package dev.sheaf.workbook.html;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.encoding.TextReader;
import java.io.Reader;
import java.util.Set;

/**
 * Watches the text on its way to the parser, which forgives everything. It notes whether the page
 * was closed and how many rows it spells, and stops a parser that holds too much.
 */
final class PageWatch extends Reader {
  /** What the parser may have read ahead for later rows. */
  private static final int READ_AHEAD = 1 << 15;

  private static final int LONGEST_TAG = "frameset".length();

  private static final Set<String> TABLE_PARTS =
      Set.of("caption", "colgroup", "col", "thead", "tbody", "tfoot");

  private final TextReader text;
  private final ReadContext context;
  private final StringBuilder tag = new StringBuilder();
  private boolean inTagName;

  /** What ends the present script or style sheet, or empty outside those. */
  private String rawEnd = "";

  private boolean inComment;
  private int dashes;
  private boolean inPage;
  private boolean inRow;
  private boolean hasFrames;
  private boolean hasTable;
  private boolean hasOtherTagsInTable;
  private int openTables;
  private long rows;

  /** Those in the present comment or script. */
  private long hiddenRows;

  private long held;

  PageWatch(TextReader text, ReadContext context) {
    this.text = text;
    this.context = context;
  }

  void hold(int bytes) {
    held += bytes;
    context.limits().textBytes().check(held - READ_AHEAD, context.place());
  }

  void release() {
    held = 0;
  }

  @Override
  public int read(char[] target, int offset, int length) {
    int count = text.read(target, offset, length);
    hold(Math.max(0, count));
    for (int at = offset; at < offset + count; at++) {
      char character = target[at];
      if (character == '>' && inComment && dashes >= 2) {
        inComment = false;
        inTagName = false;
        hiddenRows = 0;
      } else if (character == '<') {
        inTagName = true;
        tag.setLength(0);
      } else if (inTagName
          && (character == '>' || character <= ' ' || tag.length() > LONGEST_TAG)) {
        inTagName = false;
        see(tag.toString());
      } else if (inTagName) {
        tag.append(Character.toLowerCase(character));
        inComment |= rawEnd.isEmpty() && "!--".contentEquals(tag);
      }
      dashes = character == '-' ? dashes + 1 : 0;
    }
    return count;
  }

  private void see(String name) {
    if (!rawEnd.isEmpty() && name.equals(rawEnd)) {
      rawEnd = "";
      hiddenRows = 0;
    }
    if (!rawEnd.isEmpty() || inComment) {
      hiddenRows += name.equals("tr") ? 1 : 0;
      return;
    }
    switch (name) {
      case "script", "style" -> rawEnd = "/" + name;
      case "frameset" -> hasFrames = true;
      case "html", "body" -> inPage = true;
      case "table" -> {
        hasTable = true;
        openTables++;
      }
      case "tr", "td", "th" -> {
        inRow = true;
        rows += openTables > 0 && name.equals("tr") ? 1 : 0;
      }
      case "/tr", "/tbody" -> inRow = false;
      case "/table" -> {
        inRow = false;
        openTables = Math.max(0, openTables - 1);
      }
      case "/html", "/body" -> {
        inPage = false;
        openTables = 0;
      }
      default ->
          hasOtherTagsInTable |=
              openTables > 0
                  && !name.isEmpty()
                  && Character.isLetter(name.charAt(0))
                  && !TABLE_PARTS.contains(name);
    }
  }

  /** Checks the page, once it is read, against the count of rows that the parser found in it. */
  void check(long parsedRows) {
    if (hiddenRows > 0 && parsedRows < rows + hiddenRows) {
      throw context
          .place()
          .damaged(
              "a comment, script or style of the HTML is never closed, and hides the rows after"
                  + " it");
    }
    if (parsedRows == 0) {
      checkIsEmptyTable();
    }
    checkEnd();
    if (parsedRows < rows) {
      context
          .warnings()
          .add(
              "HTML files with swallowed rows",
              () ->
                  context.place()
                      + ": "
                      + (rows - parsedRows)
                      + " of the "
                      + rows
                      + " <tr> tags are not read as rows, since they stand inside another tag or an"
                      + " open quote. Have the exporter escape < and \" in its values.");
    }
  }

  private void checkIsEmptyTable() {
    if (hasFrames) {
      throw context
          .place()
          .foreign(
              "a web page of frames, whose sheets are in other files",
              "Open it in Excel beside its folder of files and save it as xlsx");
    }
    if (!hasTable) {
      throw context
          .place()
          .foreign(
              "an HTML page with no table, perhaps an error or login page",
              "Export the file again");
    }
    if (hasOtherTagsInTable) {
      throw context
          .place()
          .foreign(
              "markup whose tables have no rows, such as the XML of a .NET DataSet",
              "Read it with an XML source");
    }
  }

  /** Some exporters never close their table or page, so that alone is no proof of damage. */
  private void checkEnd() {
    if (openTables > 0 && inRow) {
      throw context.place().damaged("the HTML ends in the middle of a table row, so it is cut off");
    }
    if (openTables > 0 || inPage) {
      String tags = openTables > 0 ? "</table>" : "</html>";
      context
          .warnings()
          .add(
              "HTML files that may be cut off",
              () ->
                  context.place()
                      + ": the HTML ends without "
                      + tags
                      + ", so it may be cut off. Check that its last rows are there.");
    }
  }

  @Override
  public void close() {
    text.close();
  }
}
