package dev.sheaf.workbook;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** The number format of each cell style of a workbook. */
public final class Styles {
  public static final Styles NONE = new Styles(new CellFormat[0]);

  /**
   * Styles for cells that state their own kind, such as ISO dates. No file's styles are negative.
   */
  static final int ISO_DATE = -1;

  static final int ISO_DATE_TIME = -2;
  static final int ISO_TIME = -3;

  private final CellFormat[] formats;

  private Styles(CellFormat[] formats) {
    this.formats = formats;
  }

  /** A style that the workbook lacks is General. */
  CellFormat format(int style) {
    if (style >= 0) {
      return style < formats.length ? formats[style] : CellFormat.GENERAL;
    }
    return switch (style) {
      case ISO_DATE -> CellFormat.ISO_DATE;
      case ISO_DATE_TIME -> CellFormat.ISO_DATE_TIME;
      case ISO_TIME -> CellFormat.ISO_TIME;
      default -> CellFormat.GENERAL;
    };
  }

  /** Takes formats and styles in any order, as a file lists them. */
  public static final class Builder {
    private final ReadContext context;
    private final Map<Integer, CellFormat> formatsById = new HashMap<>();
    private final IntStream.Builder formatIds = IntStream.builder();
    private int styleCount;
    private long codeCharacters;

    public Builder(ReadContext context) {
      this.context = context;
    }

    /** The file's definition wins, also for an id that has a built-in meaning. */
    public void defineFormat(int id, String code) {
      codeCharacters += code.length();
      context.limits().textBytes().check(codeCharacters, context.place());
      formatsById.put(id, CellFormat.of(id, code));
      context.limits().styles().check(formatsById.size(), context.place());
    }

    public void addStyle(int formatId) {
      context.limits().styles().check(++styleCount, context.place());
      formatIds.add(formatId);
    }

    public Styles build() {
      return new Styles(
          formatIds
              .build()
              .mapToObj(id -> formatsById.computeIfAbsent(id, CellFormat::builtIn))
              .toArray(CellFormat[]::new));
    }
  }
}
