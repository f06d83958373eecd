package dev.sheaf.table.address;

import dev.sheaf.workbook.Area;
import dev.sheaf.workbook.CellAddress;
import dev.sheaf.workbook.CellRange;
import dev.sheaf.workbook.DefinedName;
import dev.sheaf.workbook.NamedTable;
import dev.sheaf.workbook.Names;
import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.Workbook;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Looks up an Excel table or a defined name. */
final class NamedAreas {
  private static final Pattern WHOLE_TABLE = Pattern.compile("(?i)\\[#all]$");
  private static final int MOST_NAMES_LISTED = 30;

  private final Workbook book;
  private final Place file;

  NamedAreas(Workbook book, Place file) {
    this.book = book;
    this.file = file;
  }

  /** The cells that the word stands for: anywhere, or as seen from one sheet. */
  Optional<Area> find(String word, @Nullable Sheet from) {
    return table(word, from).map(NamedAreas::withoutTotals).or(() -> definedName(key(word), from));
  }

  private static String key(String word) {
    return Names.key(WHOLE_TABLE.matcher(word.strip()).replaceFirst(""));
  }

  Optional<NamedTable> table(String word, @Nullable Sheet from) {
    String key = key(word);
    return book.tables().stream()
        .filter(
            table ->
                Names.key(table.name()).equals(key)
                    && (from == null || table.area().sheet().equals(from)))
        .findFirst();
  }

  private static Area withoutTotals(NamedTable table) {
    CellRange all = table.area().range();
    CellRange range =
        new CellRange(
            all.firstRow(),
            all.firstColumn(),
            all.lastRow() - table.totalsRows(),
            all.lastColumn());
    return new Area(
        table.area().sheet(), range, table.headerRows() == 0 ? table.columns() : List.of());
  }

  private Optional<Area> definedName(String key, @Nullable Sheet from) {
    List<DefinedName> named =
        book.definedNames().stream().filter(name -> Names.key(name.name()).equals(key)).toList();
    List<DefinedName> found =
        named.stream().filter(name -> Objects.equals(name.scope(), from)).toList();
    if (found.isEmpty()) {
      found =
          from == null
              ? named
              : named.stream()
                  .filter(
                      name ->
                          name.scope() == null
                              && (name.area() == null || name.area().sheet().equals(from)))
                  .toList();
    }
    if (found.isEmpty()) {
      return Optional.empty();
    }
    DefinedName name = found.get(0);
    if (found.size() > 1 && name.scope() != null) {
      throw file.failure(
          "several sheets define the name \""
              + name.name()
              + "\". Put one in front in dataAddress, as in "
              + CellAddress.quoteSheet(name.scope().name())
              + "!"
              + name.name()
              + ".");
    }
    if (name.area() == null) {
      throw file.failure(
          "the name \""
              + name.name()
              + "\" is a constant, a formula, several areas or a broken reference. Give dataAddress"
              + " one rectangle, such as B3:F35.");
    }
    return Optional.of(name.area());
  }

  /** A sentence that lists the names, or nothing if there are none. */
  String describe() {
    String names =
        Stream.concat(
                book.tables().stream().map(NamedTable::name),
                book.definedNames().stream()
                    .filter(name -> name.area() != null)
                    .map(DefinedName::name))
            .distinct()
            .limit(MOST_NAMES_LISTED)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : " Among its tables and names are " + names + ".";
  }
}
