package dev.sheaf.benchmarks;

import static dev.sheaf.benchmarks.GridRun.NULL;

import dev.sheaf.benchmarks.GridRun.Read;
import dev.sheaf.benchmarks.GridRun.Result;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;

/**
 * Names how two results differ, as the migration page does. What fits no rule is spelt out instead.
 */
final class Differences {
  private static final String UNEXPLAINED = "unexplained: ";

  private record Column(String name, String type, List<String> values) {
    boolean isBlank() {
      return name.matches("_c\\d+") && values.stream().allMatch(NULL::equals);
    }
  }

  private final Read read;
  private final Set<String> names = new TreeSet<>();

  private Differences(Read read) {
    this.read = read;
  }

  static Set<String> between(Result theirs, Result ours) {
    if (!ours.failure().isEmpty()) {
      return Set.of(UNEXPLAINED + ours.failure());
    } else if (!theirs.failure().isEmpty()) {
      return Set.of("Failures");
    } else if (theirs.names().isEmpty() && !ours.names().isEmpty() && ours.rows().isEmpty()) {
      return Set.of("Header only");
    } else if (theirs.rows().isEmpty()
        && !ours.rows().isEmpty()
        && theirs.names().equals(ours.names())
        && ours.read().options().contains("addColorColumns")
        && ours.read().path().endsWith(".xls")) {
      return Set.of("Colours");
    }
    Differences found = new Differences(ours.read());
    List<List<String>> rows = theirs.rows();
    if (rows.size() > ours.rows().size()) {
      rows = rows.stream().filter(row -> !row.stream().allMatch(NULL::equals)).toList();
      found.names.add("Blank rows");
    }
    if (rows.size() != ours.rows().size()) {
      return Set.of(UNEXPLAINED + theirs.rows().size() + " rows became " + ours.rows().size());
    }
    found.align(columns(theirs, rows), columns(ours, ours.rows()));
    return found.names;
  }

  private static List<Column> columns(Result result, List<List<String>> rows) {
    return IntStream.range(0, result.names().size())
        .mapToObj(
            i ->
                new Column(
                    result.names().get(i),
                    result.types().get(i),
                    rows.stream().map(row -> row.get(i)).toList()))
        .toList();
  }

  /**
   * Each of their columns must be among ours, in order, unless it is blank. Only unnamed ones may
   * be new.
   */
  private void align(List<Column> theirs, List<Column> ours) {
    int next = 0;
    for (Column column : theirs) {
      int match = next;
      // Only V1 loses columns that lie between others.
      int end = Math.min(ours.size(), read.format().equals(GridRun.V1) ? ours.size() : next + 1);
      while (match < end
          && compare(column, ours.get(match)).stream()
              .anyMatch(name -> name.startsWith(UNEXPLAINED))) {
        match++;
      }
      if (match < end) {
        added(ours.subList(next, match));
        names.addAll(compare(column, ours.get(match)));
        next = match + 1;
      } else if (column.isBlank()) {
        names.add("Blank columns");
      } else if (next < ours.size()) {
        names.addAll(compare(column, ours.get(next++)));
      } else {
        names.add(UNEXPLAINED + "no column " + column.name());
      }
    }
    added(ours.subList(next, ours.size()));
  }

  private void added(List<Column> columns) {
    columns.forEach(
        column ->
            names.add(
                column.name().matches("_c\\d+(_color)?")
                    ? "Wider rows"
                    : UNEXPLAINED + "new column " + column.name()));
  }

  private Set<String> compare(Column theirs, Column ours) {
    Set<String> found = new TreeSet<>();
    if (!theirs.name().equals(ours.name())) {
      found.add(ofNames(theirs.name(), ours.name()));
    }
    if (!theirs.type().equals(ours.type())) {
      found.add(UNEXPLAINED + ours.name() + " was " + theirs.type() + ", is " + ours.type());
      return found;
    }
    for (int row = 0; row < ours.values().size(); row++) {
      String their = theirs.values().get(row);
      String our = ours.values().get(row);
      if (!their.equals(our)) {
        boolean isBlankCellsColor = ours.name().endsWith("_color") && our.equals(NULL);
        found.add(isBlankCellsColor ? "Colours" : ofValues(their, our));
      }
    }
    return found;
  }

  private String ofNames(String theirs, String ours) {
    if (read.format().equals(GridRun.V1) && theirs.matches("_c\\d+") && ours.matches("_c\\d+")) {
      return "Numbered names";
    }
    return theirs.matches(".*[A-Z]+\\(.*\\).*") ? "Formulas" : ofValues(theirs, ours);
  }

  private String ofValues(String theirs, String ours) {
    if (read.options().contains("usePlainNumberFormat") && theirs.equals(ours + ".0")) {
      return "Plain numbers";
    } else if (theirs.equals("NaN") && ours.equals(NULL)) {
      return "Bad cells";
    } else if (theirs.matches("\\d+\".*") && theirs.replace("\"", "").equals(ours)) {
      return "Display text";
    }
    return UNEXPLAINED + theirs + " became " + ours;
  }
}
