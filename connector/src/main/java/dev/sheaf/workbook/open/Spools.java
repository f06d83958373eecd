package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.Workbook;
import dev.sheaf.workbook.spill.Spool;
import java.util.ArrayList;
import java.util.List;

/** What was unpacked in order to open one workbook. */
final class Spools implements AutoCloseable {
  private final ReadContext context;
  private final List<Spool> spools = new ArrayList<>();

  Spools(ReadContext context) {
    this.context = context;
  }

  Spool add() {
    Spool spool = new Spool(context);
    spools.add(spool);
    return spool;
  }

  /** The workbook, made to free these when it is closed. */
  Workbook handTo(Workbook book) {
    return spools.isEmpty() ? book : new UnpackedWorkbook(book, this);
  }

  @Override
  public void close() {
    spools.forEach(Spool::close);
  }
}
