package dev.sheaf.workbook.html;

import static java.util.Map.entry;

import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.details.Colors;
import dev.sheaf.workbook.details.Findings;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jsoup.nodes.Element;
import org.jspecify.annotations.Nullable;

/** Reports what the cells of a page have besides their values. */
final class CellDetails {
  private static final Pattern NO_COLOR =
      Pattern.compile("|none|transparent|auto|inherit|initial|url\\(.*");
  private static final Pattern HEX = Pattern.compile("#(\\p{XDigit}{3})\\b|#?(\\p{XDigit}{6})\\b");
  private static final String CHANNEL = "\\s*+(25[0-5]|2[0-4]\\d|1?\\d?\\d)\\s*+";
  private static final Pattern RGB =
      Pattern.compile("rgb\\(" + CHANNEL + "," + CHANNEL + "," + CHANNEL + "\\)");

  /** The names of HTML 4, which are those that Excel writes. */
  private static final Map<String, String> NAMED =
      Map.ofEntries(
          entry("black", "000000"),
          entry("silver", "C0C0C0"),
          entry("gray", "808080"),
          entry("white", "FFFFFF"),
          entry("maroon", "800000"),
          entry("red", "FF0000"),
          entry("purple", "800080"),
          entry("fuchsia", "FF00FF"),
          entry("green", "008000"),
          entry("lime", "00FF00"),
          entry("olive", "808000"),
          entry("yellow", "FFFF00"),
          entry("navy", "000080"),
          entry("blue", "0000FF"),
          entry("teal", "008080"),
          entry("aqua", "00FFFF"));

  private final Css css;
  private final Findings findings;

  CellDetails(Css css, Findings findings) {
    this.css = css;
    this.findings = findings;
  }

  void report(Element cell, PageRows.Row source, int row, int column, boolean hasValue) {
    if (cell.hasAttr("x:fmla")) {
      findings.unreadable(Detail.FORMULA);
    }
    if (findings.looksFor(Detail.COMMENT)) {
      cell.forEach(inner -> reportComment(inner, row, column));
    }
    if (findings.looksFor(Detail.LINK)) {
      cell.getElementsByTag("a").stream()
          .filter(anchor -> anchor.hasAttr("href") && !ShownText.isCommentMark(anchor))
          .findFirst()
          .ifPresent(
              anchor ->
                  findings.link(
                      new CellRange(row, column, row, column), anchor.attr("href").strip(), ""));
    }
    if (findings.looksFor(Detail.FILL)) {
      findings.filled(row, column, hasValue, fillOf(cell, source));
    }
  }

  /** Excel leaves a mark in the cell, and puts the text below the table, where no cursor goes. */
  private void reportComment(Element element, int row, int column) {
    if (ShownText.isComment(element)) {
      findings.comment(row, column, ShownText.of(element));
    } else if (ShownText.isCommentMark(element)) {
      findings.unreadable(Detail.COMMENT);
    }
  }

  /** A cell without a background shows that of its row, its group of rows or its table. */
  private @Nullable String fillOf(Element cell, PageRows.Row source) {
    return Stream.of(cell, source.element(), source.section(), source.section().parent())
        .filter(Objects::nonNull)
        .map(element -> css.backgroundOf(element).strip().toLowerCase(Locale.ROOT))
        .filter(background -> !NO_COLOR.matcher(background).matches())
        .findFirst()
        .map(this::spell)
        .orElse(null);
  }

  private @Nullable String spell(String background) {
    Matcher hex = HEX.matcher(background);
    if (hex.lookingAt()) {
      String digits = hex.group(1) == null ? hex.group(2) : hex.group(1).replaceAll("\\w", "$0$0");
      return digits.toUpperCase(Locale.ROOT);
    }
    Matcher rgb = RGB.matcher(background);
    if (rgb.lookingAt()) {
      return Colors.spell(
          Integer.parseInt(rgb.group(1)) << 16
              | Integer.parseInt(rgb.group(2)) << 8
              | Integer.parseInt(rgb.group(3)));
    }
    String named = NAMED.get(background.split("\\s", 2)[0]);
    if (named == null) {
      findings.unreadable(Detail.FILL);
    }
    return named;
  }
}
