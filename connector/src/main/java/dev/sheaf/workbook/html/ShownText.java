package dev.sheaf.workbook.html;

import dev.sheaf.workbook.Utf8;
import java.util.Set;
import org.jsoup.nodes.*;
import org.jsoup.select.NodeFilter;

/** The text of a cell as a browser shows it, with white space collapsed and line breaks kept. */
final class ShownText implements NodeFilter {
  private static final Set<String> BLOCKS =
      Set.of(
          "p",
          "div",
          "li",
          "tr",
          "pre",
          "h1",
          "h2",
          "h3",
          "h4",
          "h5",
          "h6",
          "dt",
          "dd",
          "blockquote",
          "hr");

  private final StringBuilder text = new StringBuilder();
  private boolean spaceDue;
  private int breaksDue;
  private int preformatted;

  private ShownText() {}

  /** Empty also for a cell of no-break spaces, which is how HTML spells an empty one. */
  static String of(Element cell) {
    ShownText shown = new ShownText();
    cell.filter(shown);
    String text = shown.text.toString();
    return Utf8.trim(text).isEmpty() ? "" : text;
  }

  static boolean isCell(Node node) {
    return node.nameIs("td") || node.nameIs("th");
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode words) {
      append(words.getWholeText());
    } else if (node.nameIs("br")) {
      breaksDue++;
    } else if (node.nameIs("comment") || (node.nameIs("option") && !node.hasAttr("selected"))) {
      // LibreOffice puts a cell's note in a comment element.
      return FilterResult.SKIP_ENTIRELY;
    } else {
      edge(node, 1);
    }
    return FilterResult.CONTINUE;
  }

  @Override
  public FilterResult tail(Node node, int depth) {
    edge(node, -1);
    return FilterResult.CONTINUE;
  }

  private void edge(Node node, int step) {
    preformatted += node.nameIs("pre") ? step : 0;
    spaceDue |= isCell(node);
    if (!text.isEmpty() && BLOCKS.contains(node.normalName())) {
      breaksDue = Math.max(1, breaksDue);
    }
  }

  private void append(String words) {
    for (int at = 0; at < words.length(); at++) {
      char character = words.charAt(at);
      if (character <= ' ' && preformatted == 0 && " \t\n\r\f".indexOf(character) >= 0) {
        spaceDue = true;
        continue;
      }
      if (breaksDue > 0) {
        text.append("\n".repeat(breaksDue));
      } else if (spaceDue && !text.isEmpty()) {
        text.append(' ');
      }
      text.append(character);
      spaceDue = false;
      breaksDue = 0;
    }
  }
}
