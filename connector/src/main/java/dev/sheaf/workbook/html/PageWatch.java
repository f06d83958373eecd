package dev.sheaf.workbook.html;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.encoding.TextReader;
import java.io.Reader;

/**
 * Watches the text on its way to the parser, which forgives everything. It notes whether the page
 * was closed, and stops a parser that holds too much.
 */
final class PageWatch extends Reader {
  /** What the parser may have read ahead for later rows. */
  private static final int READ_AHEAD = 1 << 15;

  private static final int LONGEST_TAG = "frameset".length();

  private final TextReader text;
  private final ReadContext context;
  private final StringBuilder tag = new StringBuilder();
  private boolean inTagName;
  private boolean inScript;
  private boolean inPage;
  private boolean inRow;
  private boolean hasFrames;
  private boolean hasTable;
  private int openTables;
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
      if (character == '<') {
        inTagName = true;
        tag.setLength(0);
      } else if (inTagName && (character == '>' || character <= ' ')) {
        inTagName = false;
        see(tag.toString());
      } else if (inTagName) {
        inTagName = tag.length() < LONGEST_TAG;
        tag.append(Character.toLowerCase(character));
      }
    }
    return count;
  }

  private void see(String name) {
    if (inScript) {
      inScript = !name.equals("/script");
      return;
    }
    switch (name) {
      case "script" -> inScript = true;
      case "frameset" -> hasFrames = true;
      case "html", "body" -> inPage = true;
      case "table" -> {
        hasTable = true;
        openTables++;
      }
      case "tr", "td", "th" -> inRow = true;
      case "/tr", "/tbody" -> inRow = false;
      case "/table" -> {
        inRow = false;
        openTables = Math.max(0, openTables - 1);
      }
      case "/html", "/body" -> {
        inPage = false;
        openTables = 0;
      }
      default -> {}
    }
  }

  boolean hasTable() {
    return hasTable;
  }

  boolean hasFrames() {
    return hasFrames;
  }

  /** Some exporters never close their table or page, so that alone is no proof of damage. */
  void checkEnd() {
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
