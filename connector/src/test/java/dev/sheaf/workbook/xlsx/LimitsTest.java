package dev.sheaf.workbook.xlsx;

import static dev.sheaf.testing.Xlsx.row;
import static dev.sheaf.workbook.xlsx.Reading.FILE;
import static dev.sheaf.workbook.xlsx.Reading.cells;
import static dev.sheaf.workbook.xlsx.Reading.withCells;
import static dev.sheaf.workbook.xlsx.Reading.withStrings;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.SheafException;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each limit refuses by the name of its option, and the option raises it. */
class LimitsTest {
  private static final String LONG = "x".repeat(100_000);

  static Stream<Arguments> books() {
    String run = "<r><t>" + "x".repeat(100) + "</t></r>";
    String textCell = "<c t='str'><v>" + "x".repeat(100) + "</v></c>";
    return Stream.of(
        text("a shared string", Xlsx.of(row(LONG))),
        text("a string of many runs", withStrings("<si>" + run.repeat(1000) + "</si>")),
        text("an inline string", withCells("<c t='inlineStr'><is><t>" + LONG + "</t></is></c>")),
        text("a row of many texts", withCells(textCell.repeat(1000))),
        text("an attribute", withCells("<c note='" + LONG + "'><v>1</v></c>")),
        text("a comment", withCells("<!--" + LONG + "--><c><v>1</v></c>")),
        text("a sheet's name", new Xlsx().sheet("x".repeat(3000), row(1))),
        text("a format code", Xlsx.of(row(new Xlsx.Formatted(1, "0".repeat(3000))))),
        text("the zip's directory", Xlsx.of(row(1)).part("x".repeat(3000), "")),
        Arguments.of(
            "nesting",
            withCells("<c><v>1</v>" + "<a>".repeat(300) + "</a>".repeat(300) + "</c>"),
            "maxNestingDepth",
            256,
            304),
        Arguments.of("shallow nesting", withCells("<c><v>1</v></c>"), "maxNestingDepth", 4, 5),
        Arguments.of("sheets", Xlsx.of(row(1)).sheet("b").sheet("c"), "maxSheets", 2, 3),
        Arguments.of(
            "styles",
            Xlsx.of(row(new Xlsx.Formatted(1, "0"), new Xlsx.Formatted(1, "0.0"))),
            "maxStyles",
            2,
            3),
        Arguments.of("shared strings", Xlsx.of(row("a", "b", "c")), "maxSharedStrings", 2, 3),
        Arguments.of(
            "spilled bytes",
            Xlsx.of(row(LONG + 1, LONG + 2, LONG + 3, LONG + 4)),
            "maxSpillBytes",
            100_000,
            500_000));
  }

  private static Arguments text(String what, Xlsx book) {
    return Arguments.of(what, book, "maxTextBytes", 2000, 200_000);
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("books")
  void refusesUntilRaised(String what, Xlsx book, String option, int tooLow, int enough) {
    assertThatThrownBy(
            () -> cells(book, "sharedStringsMemory", "0", option, String.valueOf(tooLow)), what)
        .isExactlyInstanceOf(SheafException.class)
        .hasMessageContainingAll(FILE, "limit of " + tooLow, option);
    assertThat(cells(book, "sharedStringsMemory", "0", option, String.valueOf(enough)))
        .isNotEmpty();
  }
}
