package dev.sheaf.workbook.details;

import dev.sheaf.workbook.Budget;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.Detail;
import dev.sheaf.workbook.Limits;
import dev.sheaf.workbook.ReadContext;
import java.util.EnumSet;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;

/** The details of one sheet that are gathered before its rows are read. */
public final class Notes implements Findings {
  private static final int BYTES_PER_NOTE = 128;

  private final Set<Detail> wanted;
  private final Budget memory;
  private final NavigableMap<Long, String> comments = new TreeMap<>();
  private final Links links = new Links();
  private final Set<Detail> missing = EnumSet.noneOf(Detail.class);

  public Notes(Set<Detail> wanted, ReadContext context) {
    this.wanted = wanted;
    memory = new Budget(Limits.workbookMemory(context.options()), context.place());
  }

  /** What is left of the heap that the sheet's details may take. */
  public Budget memory() {
    return memory;
  }

  @Override
  public boolean looksFor(Detail detail) {
    return wanted.contains(detail);
  }

  /** A further comment on a cell is a reply, and gets a line of its own. */
  @Override
  public void comment(int row, int column, String text) {
    memory.spend(BYTES_PER_NOTE + 2L * text.length());
    comments.merge(CellAddress.key(row, column), text, (earlier, reply) -> earlier + "\n" + reply);
  }

  public void dropComment(int row, int column) {
    comments.remove(CellAddress.key(row, column));
  }

  @Override
  public void link(CellRange cells, String outside, String within) {
    memory.spend(BYTES_PER_NOTE + 2L * (outside.length() + within.length()));
    links.add(cells, outside, within);
  }

  @Override
  public void unreadable(Detail detail) {
    if (looksFor(detail)) {
      missing.add(detail);
    }
  }

  NavigableMap<Long, String> comments() {
    return comments;
  }

  Links links() {
    return links;
  }

  Set<Detail> missing() {
    return missing;
  }
}
