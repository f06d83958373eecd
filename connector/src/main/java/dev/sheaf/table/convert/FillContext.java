package dev.sheaf.table.convert;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.typed.NullValues;
import dev.sheaf.table.typed.TypedNumbers;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.text.CellTexts;

/** What the fillers of one task share. */
final class FillContext {
  final Options options;
  final Warnings warnings;
  final NullValues nulls;
  final TypedNumbers numbers;
  final CellTexts texts;
  final boolean hasLocale;
  final WaitingTexts waiting = new WaitingTexts();
  private long textBytes;
  private boolean emptyIsNull = true;

  FillContext(Options options, Warnings warnings) {
    this.options = options;
    this.warnings = warnings;
    nulls = new NullValues(options);
    numbers = new TypedNumbers(options);
    texts = CellTexts.of(options);
    hasLocale = options.has(ReadOptions.LOCALE) || options.has(ReadOptions.NUMBER_LOCALE);
  }

  /** In a sheet as Sheaf wrote it, an empty text was an empty string and not a null. */
  void startSheet(boolean isAsWritten) {
    emptyIsNull = options.find(ReadOptions.TREAT_EMPTY_VALUES_AS_NULLS).orElse(!isAsWritten);
  }

  boolean emptyIsNull() {
    return emptyIsNull;
  }

  void startBatch() {
    textBytes = 0;
  }

  /** The bytes of text put into the present batch. */
  long textBytes() {
    return textBytes;
  }

  void countText(int bytes) {
    textBytes += bytes;
  }
}
