package dev.sheaf.benchmarks;

import java.io.IOException;
import java.io.UncheckedIOException;

/**
 * A hash of every cell's column and value, in order. Each reader of the case {@code core} must
 * arrive at the generator's.
 */
final class Tally {
  private long hash;

  /** What a correct reader of the orders tallies. */
  static long of(Orders orders) {
    Expected expected = new Expected();
    try {
      orders.writeTo(expected);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return expected.tally.hash;
  }

  long hash() {
    return hash;
  }

  void number(int column, double value) {
    add(column, Double.doubleToLongBits(value));
  }

  void text(int column, String value) {
    add(column, value.hashCode());
  }

  void bool(int column, boolean value) {
    add(column, Boolean.hashCode(value));
  }

  private void add(int column, long value) {
    hash = (hash * 31 + column) * 31 + value;
  }

  private static final class Expected implements SheetWriter {
    private final Tally tally = new Tally();
    private int column;

    @Override
    public void number(Number value) {
      tally.number(column++, value.doubleValue());
    }

    @Override
    public void date(long serial) {
      number(serial);
    }

    @Override
    public void money(Number value) {
      number(value);
    }

    @Override
    public void bool(boolean value) {
      tally.bool(column++, value);
    }

    @Override
    public void text(String value) {
      tally.text(column++, value);
    }

    @Override
    public void skip() {
      column++;
    }

    @Override
    public void endRow() {
      column = 0;
    }

    @Override
    public void finish() {}
  }
}
