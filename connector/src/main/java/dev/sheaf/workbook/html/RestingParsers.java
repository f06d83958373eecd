package dev.sheaf.workbook.html;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/**
 * Parsers that stopped partway down a page. A later sheet goes on with one, since parsing from the
 * top for each of a thousand tables would take a thousand times as long.
 */
final class RestingParsers implements AutoCloseable {
  /** Enough for a read that passes over each sheet a few times. */
  private static final int MOST = 4;

  private final Supplier<PageRows> fresh;
  private final List<PageRows> resting = new ArrayList<>();

  RestingParsers(Supplier<PageRows> fresh) {
    this.fresh = fresh;
  }

  /** A parser that has not reached the table yet. */
  PageRows before(int table) {
    Optional<PageRows> nearest =
        resting.stream()
            .filter(rows -> rows.tablesSeen() <= table)
            .max(Comparator.comparingInt(PageRows::tablesSeen));
    nearest.ifPresent(resting::remove);
    return nearest.orElseGet(fresh);
  }

  void rest(PageRows rows) {
    resting.add(rows);
    if (resting.size() > MOST) {
      resting.remove(0).close();
    }
  }

  @Override
  public void close() {
    resting.forEach(PageRows::close);
    resting.clear();
  }
}
