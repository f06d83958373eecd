package dev.sheaf.workbook.delimited;

import dev.sheaf.workbook.ReadContext;
import java.io.StringReader;
import java.util.Map;
import java.util.TreeMap;

/** How well one delimiter splits the first records of a text. Blank lines do not count. */
final class Trial {
  private static final int MOST_RECORDS = 1000;

  private final String delimiter;
  private final Map<Integer, Integer> recordsByWidth = new TreeMap<>();
  private int records;
  private int leadingUnsplit;
  private int split;
  private int strayQuotes;

  Trial(String sample, String delimiter, ReadContext context) {
    this.delimiter = delimiter;
    Fields fields =
        new Fields(
            new StringReader(sample), delimiter, context.limits().textBytes(), context.place());
    while (records < MOST_RECORDS && fields.nextRecord()) {
      int width = 0;
      while (fields.nextField()) {
        width++;
        strayQuotes += fields.hasStrayQuote() ? 1 : 0;
      }
      if (width > 1) {
        split++;
        records++;
        recordsByWidth.merge(width, 1, Integer::sum);
      } else if (!fields.text().isBlank()) {
        leadingUnsplit += split == 0 ? 1 : 0;
        records++;
      }
    }
  }

  String delimiter() {
    return delimiter;
  }

  int records() {
    return records;
  }

  /** The commonest number of fields. */
  int width() {
    return recordsByWidth.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(1);
  }

  /** A comma in some of the lines is punctuation. A tab hardly ever is. */
  boolean isPlausible() {
    return delimiter.equals("\t")
        ? split > 0
        : split > Math.min(1, leadingUnsplit) && 2 * split >= records - leadingUnsplit;
  }

  /** A title above two columns looks the same as a header above names like "Doe, Jane". */
  boolean mayBeOneColumn() {
    return leadingUnsplit > 0 && (width() == 2 || recordsByWidth.size() > 1);
  }

  int score() {
    return 2 * split + recordsByWidth.getOrDefault(width(), 0) - strayQuotes;
  }
}
