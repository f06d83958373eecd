package dev.sheaf.workbook.html;

import dev.sheaf.workbook.Utf8;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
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

  private static final Set<String> TEXT_INPUTS =
      Set.of("", "text", "number", "date", "email", "tel", "url");

  /** Those of Office and of web frameworks. */
  private static final Pattern OWN_TAG = Pattern.compile("\\w++[:-][\\w-]++");

  private final StringBuilder text = new StringBuilder();
  private boolean spaceDue;
  private int breaksDue;
  private int preformatted;
  private int spaceRuns;

  private ShownText() {}

  /** Empty also for a cell of no-break spaces, which is how HTML spells an empty one. */
  static String of(Element cell) {
    ShownText shown = new ShownText();
    // LibreOffice keeps a note's line breaks by a style sheet.
    shown.preformatted = cell.nameIs("comment") ? 1 : 0;
    cell.childNodes().forEach(child -> child.filter(shown));
    String text = shown.text.toString();
    return Utf8.trim(text).isEmpty() ? "" : text;
  }

  static boolean isCell(Node node) {
    return node.nameIs("td") || node.nameIs("th");
  }

  /** A cell's note, as LibreOffice and PhpSpreadsheet write it. */
  static boolean isComment(Element element) {
    if (element.nameIs("div") && element.hasClass("comment")) {
      Element before = element.previousElementSibling();
      return before != null && before.hasClass("comment-indicator");
    }
    return element.nameIs("comment");
  }

  /** The {@code [1]} that Excel adds to a cell with a note. */
  static boolean isCommentMark(Element element) {
    return element.nameIs("a") && element.hasClass("msocomanch");
  }

  /** Phonetic guides are left out as in xlsx. */
  private static boolean isNoValue(Element element) {
    return isComment(element)
        || isCommentMark(element)
        || element.nameIs("rt")
        || element.nameIs("rp")
        || (element.nameIs("option") && !isChosen(element));
  }

  /** A list in which nothing is selected shows its first entry. */
  private static boolean isChosen(Element option) {
    return option.hasAttr("selected")
        || (option.previousElementSibling() == null
            && option.nextElementSiblings().stream().noneMatch(other -> other.hasAttr("selected")));
  }

  /** A tag within a cell that HTML does not have, and that is rather text, such as an address. */
  static Optional<Element> strayTag(Element cell) {
    return cell.stream()
        .filter(
            inner ->
                !inner.tag().isKnownTag()
                    && !isComment(inner)
                    && !OWN_TAG.matcher(inner.normalName()).matches())
        .findFirst();
  }

  @Override
  public FilterResult head(Node node, int depth) {
    if (node instanceof TextNode words) {
      append(words.getWholeText());
    } else if (node.nameIs("br")) {
      breaksDue++;
    } else if (node.nameIs("input")) {
      append(
          TEXT_INPUTS.contains(node.attr("type").toLowerCase(Locale.ROOT))
              ? node.attr("value")
              : "");
    } else if (node instanceof Element element && isNoValue(element)) {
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
    spaceRuns += node.nameIs("span") && node.attr("style").contains("mso-spacerun") ? step : 0;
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
      // Excel spells the spaces that a browser would collapse as no-break ones, and marks them.
      text.append(spaceRuns > 0 && character == '\u00A0' ? ' ' : character);
      spaceDue = false;
      breaksDue = 0;
    }
  }
}
