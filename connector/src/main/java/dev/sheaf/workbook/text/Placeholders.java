package dev.sheaf.workbook.text;

import dev.sheaf.workbook.FormatSection.Token;
import dev.sheaf.workbook.Utf8;
import dev.sheaf.workbook.Utf8Builder;
import java.text.DecimalFormatSymbols;
import java.util.ArrayList;
import java.util.List;

/**
 * Fills a run of digit placeholders, such as {@code #,##0.00}, {@code 0.0,,} or {@code 000-0000}.
 */
final class Placeholders implements NumberLayout.Digits {
  private static final String DIGIT = "0#?";

  /** A place for one digit, and the text that stands before it. */
  private record Slot(Utf8 before, boolean isRequired) {}

  private final List<Slot> whole = new ArrayList<>();
  private final List<Slot> fraction = new ArrayList<>();
  private final Utf8 groupSeparator;
  private final Utf8 point;
  private final Utf8 after;
  private final int powerOfTen;
  private final int leastWholeDigits;
  private final int leastFractionDigits;
  private final Utf8Builder digits = new Utf8Builder();

  Placeholders(List<Token> tokens, int percentPower, DecimalFormatSymbols symbols) {
    StringBuilder text = new StringBuilder();
    String pointText = "";
    boolean grouped = false;
    int commas = 0;
    int thousands = 0;
    for (Token token : tokens) {
      if (token.isOneOf(DIGIT)) {
        // Commas between digits group them. With no digit after them they divide by a thousand.
        grouped |= commas > 0 && pointText.isEmpty();
        commas = 0;
        (pointText.isEmpty() ? whole : fraction)
            .add(new Slot(Utf8.of(text.toString()), token.isOneOf("0")));
        text.setLength(0);
      } else if (token.isOneOf(",")) {
        commas++;
      } else if (token.isOneOf(".") && pointText.isEmpty()) {
        thousands += commas;
        commas = 0;
        pointText = text.toString() + symbols.getDecimalSeparator();
        text.setLength(0);
      } else {
        text.append(Literals.of(token));
      }
    }
    point = Utf8.of(pointText);
    after = Utf8.of(text.toString());
    groupSeparator = Utf8.of(grouped ? String.valueOf(symbols.getGroupingSeparator()) : "");
    powerOfTen = percentPower - 3 * (thousands + commas);
    leastWholeDigits = (int) whole.stream().dropWhile(slot -> !slot.isRequired).count();
    int least = fraction.size();
    while (least > 0 && !fraction.get(least - 1).isRequired) {
      least--;
    }
    leastFractionDigits = least;
  }

  int wholePlaces() {
    return whole.size();
  }

  int fractionPlaces() {
    return fraction.size();
  }

  @Override
  public boolean append(double size, Utf8Builder out) {
    return append(size, powerOfTen, out);
  }

  /** Appends the number times a power of ten. False if it came out as zero. */
  boolean append(double size, int power, Utf8Builder out) {
    int places = fraction.size();
    boolean isNotZero =
        Decimals.appendRounded(size, power + places, leastWholeDigits + places, digits.clear());
    int wholeDigits = digits.length() - places;
    appendWhole(wholeDigits, out);
    out.append(point);
    int shown = places;
    while (shown > leastFractionDigits && digits.bytes()[wholeDigits + shown - 1] == '0') {
      shown--;
    }
    for (int i = 0; i < places; i++) {
      out.append(fraction.get(i).before);
      if (i < shown) {
        out.append((char) digits.bytes()[wholeDigits + i]);
      }
    }
    out.append(after);
    return isNotZero;
  }

  /** Slots fill from the right, and the first takes all digits that are left over. */
  private void appendWhole(int count, Utf8Builder out) {
    for (int place = Math.max(count, whole.size()); place > 0; place--) {
      if (place < whole.size()) {
        out.append(whole.get(whole.size() - place).before);
      }
      if (place <= count) {
        out.append((char) digits.bytes()[count - place]);
        if (place > 1 && place % 3 == 1) {
          out.append(groupSeparator);
        }
      }
    }
  }
}
