package dev.sheaf.table.infer;

import dev.sheaf.options.Options;
import dev.sheaf.table.typed.TypedNumber;
import dev.sheaf.table.typed.TypedNumbers;
import dev.sheaf.workbook.CellType;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.text.Decimals;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Measures cells for {@code narrowTypes}, where a cell's number format is evidence too. */
final class Narrowing {
  private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]");
  private static final Pattern FIXED_PLACES = Pattern.compile("\\.(0+)");

  private final TypedNumbers numbers;
  private final Map<String, Integer> placesByFormat = new HashMap<>();

  Narrowing(Options options) {
    numbers = new TypedNumbers(options);
  }

  /** Adds a cell that counts as a number to the extent. */
  void measure(SheetRow row, int cell, Extent extent) {
    if (row.type(cell) == CellType.NUMBER) {
      extent.add(
          Decimals.of(row.number(cell)).stripTrailingZeros(),
          placesByFormat.computeIfAbsent(row.format(cell).code(), Narrowing::places));
      return;
    }
    TypedNumber number = numbers.parse(row.text(cell).trimStart().trimEnd(), row.type(cell));
    if (number == null) {
      extent.addNonFinite();
    } else {
      extent.add(number.toDecimal(), 0);
    }
  }

  /** The digits that a format always shows after the point. */
  private static int places(String code) {
    Matcher zeros = FIXED_PLACES.matcher(LITERALS.matcher(code).replaceAll(""));
    return zeros.find() ? zeros.group(1).length() : 0;
  }
}
