package dev.sheaf.workbook.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.sheaf.workbook.CellFormat;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Warnings;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;

/** What the cells of any format can hold, and what becomes of other values. */
public final class CellValues {
  public static final int MOST_TEXT_UNITS = 32_767;

  private static final long START_OF_1900 = startOf(1900);
  private static final long START_OF_1904 = startOf(1904);

  private CellValues() {}

  private static long startOf(int year) {
    return LocalDate.of(year, 1, 1).toEpochDay() * DateSystem.MILLIS_PER_DAY;
  }

  /** Whether a moment can be a number. If not, {@link #isoText} stands for it. */
  static boolean hasSerial(long millis, DateSystem dates) {
    return millis >= (dates == DateSystem.FROM_1900 ? START_OF_1900 : START_OF_1904)
        && millis < DateSystem.END_OF_9999;
  }

  /** A date or a date with a time. Years past 9999 begin with a plus sign. */
  public static String isoText(RowValues row, int position) {
    LocalDateTime moment =
        LocalDateTime.ofInstant(Instant.ofEpochMilli(row.whole(position)), ZoneOffset.UTC);
    String day = DateTimeFormatter.ISO_LOCAL_DATE.format(moment);
    return row.kind(position) == RowValues.Kind.DATE
        ? day
        : day + " " + DateTimeFormatter.ISO_LOCAL_TIME.format(moment);
  }

  /** Whether the value becomes a text cell. */
  public static boolean isText(RowValues row, int position, DateSystem dates) {
    return switch (row.kind(position)) {
      case TEXT -> true;
      case DATE, DATE_TIME -> !hasSerial(row.whole(position), dates);
      default -> false;
    };
  }

  /** The number in the cell of a value that is neither blank nor text. */
  public static double number(RowValues row, int position, DateSystem dates) {
    return switch (row.kind(position)) {
      case NUMBER -> row.number(position);
      case DATE, DATE_TIME -> dates.toSerial(row.whole(position));
      case DURATION -> (double) row.whole(position) / DateSystem.MILLIS_PER_DAY;
      default -> (double) row.whole(position);
    };
  }

  /**
   * Whether Excel would take the text for a formula, or drop its first character, when it is
   * edited.
   */
  public static boolean needsQuotePrefix(Utf8 text) {
    int first = text.isEmpty() ? 0 : text.bytes()[text.start()];
    return first == '=' || first == '+' || first == '-' || first == '@' || first == '\'';
  }

  /** Decodes a cell's text. Invalid UTF-8 is replaced with a warning, and too long a text fails. */
  public static String decode(Utf8 text, Place cell, String column, Warnings warnings) {
    String decoded;
    try {
      decoded =
          UTF_8
              .newDecoder()
              .decode(ByteBuffer.wrap(text.bytes(), text.start(), text.length()))
              .toString();
    } catch (CharacterCodingException e) {
      warnings.add(
          "texts with invalid UTF-8",
          () ->
              cell
                  + ": the text of column \""
                  + column
                  + "\" is not valid UTF-8, and is written with U+FFFD for the faulty bytes. Decode"
                  + " it with its real charset, or write it with hex.");
      decoded = text.toString();
    }
    if (decoded.length() > MOST_TEXT_UNITS) {
      throw cell.failure(
          "the text of column \""
              + column
              + "\" has "
              + decoded.length()
              + " characters, and a cell holds "
              + MOST_TEXT_UNITS
              + ". Shorten it with substring, or split it over several columns.");
    }
    return decoded;
  }

  /**
   * Whether a value keeps the number format that its column has in an existing sheet. It does not
   * if that format would give it another meaning, as a date format does to an amount.
   */
  static boolean keepsFormat(CellFormat existing, ColumnPlan column, boolean isText) {
    if (column.formatIsChosen() || existing.code().equalsIgnoreCase("General")) {
      return false;
    }
    CellFormat.Kind own = CellFormat.of(-1, column.format()).kind();
    return isText
        || (!existing.code().equals("@")
            && (existing.kind() == CellFormat.Kind.NUMBER) == (own == CellFormat.Kind.NUMBER)
            && existing.kind().isTimeOnly() == own.isTimeOnly());
  }
}
