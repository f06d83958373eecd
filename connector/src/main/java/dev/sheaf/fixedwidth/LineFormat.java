package dev.sheaf.fixedwidth;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.table.typed.Cures;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.SheafException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Lays texts out as a line, and refuses what would not read back in the same place. */
public final class LineFormat {
  private final List<String> names;
  private final List<Integer> widths;
  private final String comment;
  private final String lineEnd;
  private final Charset charset;

  /** Null for a Unicode encoding, which has every character. */
  private final @Nullable CharsetEncoder encoder;

  private final StringBuilder line = new StringBuilder();

  /** Fails if the options cannot write these columns. */
  public LineFormat(List<String> names, Options options) {
    this.names = names;
    widths = options.find(FixedWidthOptions.FIXED_WIDTHS).orElse(List.of());
    if (widths.size() != names.size()) {
      throw new IllegalArgumentException(
          "A fixed-width write needs the option fixedWidths with a width for each of the columns "
              + names
              + (widths.isEmpty()
                  ? "."
                  : ", but it has " + widths.size() + ". Partition columns take none."));
    }
    comment = options.get(FixedWidthOptions.COMMENT);
    lineEnd = options.get(FixedWidthOptions.LINE_SEP);
    charset = options.get(FixedWidthOptions.CHARSET);
    if (!charset.canEncode()) {
      throw new IllegalArgumentException(
          "Java can only read " + charset + ". Set another charset.");
    }
    encoder = charset.name().startsWith("UTF-") ? null : charset.newEncoder();
  }

  public String header(Place place) {
    return line(names::get, () -> new Place(place.file(), "the header"));
  }

  /** The line with its end. */
  public String line(IntFunction<String> texts, Supplier<Place> place) {
    line.setLength(0);
    for (int column = 0; column < names.size(); column++) {
      String text = texts.apply(column);
      int padding = widths.get(column) - text.codePointCount(0, text.length());
      String fault = faultOf(text, padding, column);
      if (fault != null) {
        throw refusal(place, column, text, fault);
      }
      line.append(text);
      for (int i = 0; i < padding; i++) {
        line.append(' ');
      }
    }
    String whole = line.append(lineEnd).toString();
    if (!comment.isEmpty() && whole.startsWith(comment)) {
      throw refusal(
          place,
          0,
          texts.apply(0),
          "would make its line a comment. Set comment to an empty string, for reading too");
    }
    return whole;
  }

  private @Nullable String faultOf(String text, int padding, int column) {
    // U+0085 is EBCDIC's line end.
    if (text.indexOf('\n') >= 0
        || text.indexOf('\r') >= 0
        || (encoder != null && text.indexOf('\u0085') >= 0)) {
      return "holds a line break, which would shift the rows. Replace it, as with regexp_replace";
    } else if (padding < 0) {
      return "has "
          + (widths.get(column) - padding)
          + " characters, but its field has "
          + widths.get(column)
          + ". Widen it in fixedWidths, or shorten the text";
    } else if (encoder != null && !encoder.canEncode(text)) {
      return "has a character that " + charset + " lacks. Set another charset, such as UTF-8";
    } else if (column == 0 && text.startsWith("\uFEFF")) {
      return "starts with a byte-order mark, which would shift its line. Remove it";
    }
    return null;
  }

  private SheafException refusal(Supplier<Place> place, int column, String text, String fault) {
    return place
        .get()
        .failure(
            Cures.quote(text.replace("\n", "\\n").replace("\r", "\\r"))
                + " in column \""
                + names.get(column)
                + "\" "
                + fault
                + ".");
  }
}
