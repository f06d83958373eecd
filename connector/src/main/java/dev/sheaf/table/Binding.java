package dev.sheaf.table;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.table.find.SheetTable;
import dev.sheaf.workbook.Names;
import dev.sheaf.workbook.Warnings;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StructField;

/** Decides which column of a sheet fills which field of a schema. */
final class Binding {
  static final int UNBOUND = -1;
  private static final int MOST_NAMES_LISTED = 40;

  private final List<String> fieldNames;
  private final ColumnNames naming;
  private final Map<String, Integer> fieldByKey = new HashMap<>();
  private final Map<String, Integer> fieldIgnoringCase = new HashMap<>();
  private final Map<String, String> takenNames;
  private final boolean isInferred;
  private final boolean hasHeader;
  private final Optional<Boolean> enforce;
  private final int leastWidth;
  private final String prefix;
  private final boolean combinesByPosition;
  private final Options options;
  private final Warnings warnings;

  /** {@code takenNames} is as {@link TableSchema#takenNames} gives it. */
  Binding(
      List<StructField> fields,
      Map<String, String> takenNames,
      Options options,
      Warnings warnings) {
    this.takenNames = takenNames;
    this.warnings = warnings;
    fieldNames = fields.stream().map(StructField::name).toList();
    naming = new ColumnNames(options);
    for (int field = 0; field < fields.size(); field++) {
      fieldByKey.putIfAbsent(naming.key(fieldNames.get(field)), field);
      fieldIgnoringCase.putIfAbsent(Names.key(fieldNames.get(field)), field);
    }
    isInferred = fields.stream().allMatch(TableSchema::isInferred);
    hasHeader = ReadOptions.headerRows(options) > 0;
    enforce =
        options.get(ReadOptions.HEADER_IN_ALL_SHEETS)
            ? options.find(ReadOptions.ENFORCE_SCHEMA)
            : Optional.of(true);
    this.options = options;
    prefix = options.get(ReadOptions.COLUMN_NAME_PREFIX);
    combinesByPosition = isInferred && options.get(ReadOptions.COMBINE_BY_POSITION);
    leastWidth =
        fieldNames.stream().mapToInt(name -> ColumnNames.position(name, prefix)).max().orElse(-1)
            + 1;
  }

  boolean isInferred() {
    return isInferred;
  }

  /**
   * The names by which a header can be recognised. Inferred ones came from finding it without them.
   */
  List<String> givenNames() {
    return isInferred ? List.of() : fieldNames;
  }

  /**
   * A table under the schema.
   *
   * @param fields for each of its columns, the index of a field or {@link #UNBOUND}
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Bound(int[] fields, UnreadCells unread) {}

  Bound bind(SheetTable table) {
    // Inference may have met unnamed columns further down than the scan has looked so far.
    List<String> names = naming.of(table.labels(), Math.max(table.width(), leastWidth));
    int[] byName = byName(names);
    int[] fields = choose(table, names.subList(0, table.width()), byName);
    UnreadCells unread = new UnreadCells(table, fields, isInferred, options, warnings);
    List<String> unreadNames = new ArrayList<>();
    for (int column = 0; column < table.width(); column++) {
      String name = names.get(column);
      if (isTaken(name) && fields[column] == byName[column]) {
        warnings.add(
            "columns whose name is taken",
            () ->
                table.place()
                    + ": the column "
                    + clash(name)
                    + ", so its cells are not read. If they matter, "
                    + "give a schema that has another name in its place, with enforceSchema=true.");
      } else if (fields[column] == UNBOUND && unread.isAccountedFor(column)) {
        unreadNames.add(name);
      }
    }
    if (!unreadNames.isEmpty()) {
      unread.warnOfColumns(list(unreadNames));
    }
    return new Bound(fields, unread);
  }

  /** Where the session tells cases apart, another case binds only to a field that is left over. */
  private int[] byName(List<String> names) {
    int[] fields =
        names.stream()
            .mapToInt(name -> fieldByKey.getOrDefault(naming.key(name), UNBOUND))
            .toArray();
    Set<Integer> claimed =
        IntStream.of(fields).boxed().collect(Collectors.toCollection(HashSet::new));
    for (int column = 0; column < fields.length; column++) {
      if (fields[column] == UNBOUND) {
        int field = fieldIgnoringCase.getOrDefault(Names.key(names.get(column)), UNBOUND);
        fields[column] = claimed.add(field) ? field : UNBOUND;
      }
    }
    return fields;
  }

  private boolean isTaken(String name) {
    return takenNames.containsKey(naming.key(name));
  }

  private String clash(String name) {
    return "\"" + name + "\" has a name that is taken by " + takenNames.get(naming.key(name));
  }

  private int[] choose(SheetTable table, List<String> names, int[] byName) {
    if (names.isEmpty()) {
      return byPosition(0);
    }
    if (enforce.orElse(false) || combinesByPosition) {
      int[] fields = byPosition(table);
      warnIfHeaderDiffers(table, names, fields, byName);
      return fields;
    }
    if (!hasHeader) {
      boolean namesArePositions =
          isInferred
              && fieldNames.stream().allMatch(name -> ColumnNames.position(name, prefix) >= 0);
      warnIfShifted(table);
      return namesArePositions ? byName : byPosition(table.width());
    }
    boolean sheetHasAll =
        IntStream.of(byName).filter(field -> field != UNBOUND).distinct().count()
            == fieldNames.size();
    if (isInferred
        || sheetHasAll
        || (enforce.isEmpty()
            && all(
                names,
                column ->
                    byName[column] != UNBOUND
                        || !table.isFilled(column)
                        || isTaken(names.get(column))))) {
      return byName;
    }
    return bindMismatch(table, names, byName);
  }

  /** For a given schema whose names do not fit the header's. */
  private int[] bindMismatch(SheetTable table, List<String> names, int[] byName) {
    String lists = "the header " + list(names) + " does not match the schema " + list(fieldNames);
    if (enforce.isPresent()) {
      throw table
          .place()
          .failure(lists + ". Correct the names, or bind by position with enforceSchema=true.");
    }
    if (all(names, column -> byName[column] == UNBOUND || byName[column] == column)) {
      refuseShift(table, names, lists);
      warnings.add(
          "sheets bound by position",
          () ->
              table.place()
                  + ": "
                  + lists
                  + ", so columns are read by position. Set enforceSchema=true if that is meant, or"
                  + " header=false if the first row is data.");
      return byPosition(names.size());
    }
    List<String> labels = table.labels();
    if (all(labels, column -> labels.get(column).isEmpty() || byName[column] != UNBOUND)) {
      return byName;
    }
    throw table
        .place()
        .failure(
            lists
                + ", and reading by position would put a column under another one's name. Correct"
                + " the names, or bind by position with enforceSchema=true.");
  }

  /**
   * A field that is filled from elsewhere holds no position, so its namesake would shift the rest.
   */
  private void refuseShift(SheetTable table, List<String> names, String lists) {
    if (names.size() <= fieldNames.size()) {
      return;
    }
    for (String name : names.subList(0, fieldNames.size())) {
      if (isTaken(name)) {
        throw table
            .place()
            .failure(
                lists
                    + ", and reading by position would shift the columns, since "
                    + clash(name)
                    + ". Correct the names, or give the schema another name in that column's"
                    + " place.");
      }
    }
  }

  private void warnIfHeaderDiffers(
      SheetTable table, List<String> names, int[] fields, int[] byName) {
    if (combinesByPosition
        && hasHeader
        && !table.labels().isEmpty()
        && !all(
            names,
            column ->
                fields[column] == byName[column]
                    || fields[column] == UNBOUND
                    || !table.isFilled(column))) {
      warnings.add(
          "sheets combined by position",
          () ->
              table.place()
                  + ": the header "
                  + list(names)
                  + " differs from "
                  + list(fieldNames)
                  + ", and its columns are read by position. To match them by name, set"
                  + " combineByPosition=false.");
    }
  }

  /** Without names, nothing else would show that a sheet lacks its first column. */
  private void warnIfShifted(SheetTable table) {
    if (table.range().firstColumn() < 0
        && table.firstColumn() > 0
        && table.width() < fieldNames.size()) {
      warnings.add(
          "tables narrower than the schema",
          () ->
              table.place().cell(table.firstDataRow(), table.firstColumn())
                  + ": the table is taken to start here, but is narrower than the schema. If the"
                  + " empty columns to its left belong to it, set dataAddress=A1.");
    }
  }

  /** Dropped columns hold no position, unless the schema has room for them. */
  private int[] byPosition(SheetTable table) {
    int width = table.width();
    if (width <= fieldNames.size() && !isInferred) {
      return byPosition(width);
    }
    int[] fields = new int[width + fieldNames.size()];
    int next = 0;
    for (int column = 0; column < fields.length; column++) {
      boolean isDropped = column < width && table.isDropped(column, options);
      fields[column] = isDropped || next == fieldNames.size() ? UNBOUND : next++;
    }
    return fields;
  }

  private int[] byPosition(int width) {
    return IntStream.range(0, Math.max(width, fieldNames.size()))
        .map(column -> column < fieldNames.size() ? column : UNBOUND)
        .toArray();
  }

  private static boolean all(List<String> columns, IntPredicate holds) {
    return IntStream.range(0, columns.size()).allMatch(holds);
  }

  private static String list(List<String> names) {
    return names.stream()
        .limit(MOST_NAMES_LISTED)
        .collect(Collectors.joining(", ", "[", names.size() > MOST_NAMES_LISTED ? ", ...]" : "]"));
  }
}
