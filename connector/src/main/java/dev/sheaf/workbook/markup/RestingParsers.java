package dev.sheaf.workbook.markup;

import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Parsers that stopped partway down a file. A later sheet goes on with one, since parsing from the
 * top for each of a thousand sheets would take a thousand times as long.
 */
final class RestingParsers<P extends SheetParser> implements AutoCloseable {
  /** Enough for a read that passes over each sheet a few times. */
  private static final int MOST = 4;

  private final Supplier<P> fresh;
  private final List<P> resting = new ArrayList<>();

  RestingParsers(Supplier<P> fresh) {
    this.fresh = fresh;
  }

  /** Lends a cursor, until that is closed, a parser that has entered no more than a count. */
  SheetCursor lend(int mostEntered, Function<P, SheetCursor> opener) {
    Optional<P> nearest =
        resting.stream()
            .filter(parser -> parser.entered() <= mostEntered)
            .max(Comparator.comparingInt(SheetParser::entered));
    nearest.ifPresent(resting::remove);
    P parser = nearest.orElseGet(fresh);
    return new Loan(parser, opener.apply(parser));
  }

  private final class Loan implements SheetCursor {
    private final P parser;
    private final SheetCursor rows;
    private boolean hasFailed;
    private boolean isClosed;

    Loan(P parser, SheetCursor rows) {
      this.parser = parser;
      this.rows = rows;
    }

    @Override
    public @Nullable SheetRow next() {
      try {
        return rows.next();
      } catch (RuntimeException | Error e) {
        hasFailed = true;
        throw e;
      }
    }

    @Override
    public void close() {
      if (isClosed) {
        return;
      }
      isClosed = true;
      rows.close();
      if (hasFailed) {
        parser.close();
        return;
      }
      resting.add(parser);
      if (resting.size() > MOST) {
        resting.remove(0).close();
      }
    }
  }

  @Override
  public void close() {
    resting.forEach(SheetParser::close);
    resting.clear();
  }
}
