package dev.sheaf.workbook.xlsx;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import dev.sheaf.testing.Xlsx;
import dev.sheaf.workbook.ReadContext;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** The fast lane must give what StAX gives, wherever its buffer happens to end. */
class LanesTest {
  @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
  void commonSpellingsStayInTheFastLaneAtEveryBufferBoundary(@ForAll long seed) {
    assertThat(handOversWhileAgreeing(new Spellings(seed, false), 1)).isZero();
  }

  @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
  void rareSpellingsAgreeAtEveryBufferBoundary(@ForAll long seed) {
    handOversWhileAgreeing(new Spellings(seed, true), 1);
  }

  @Property(tries = 1500, seed = "3", shrinking = ShrinkingMode.OFF)
  void manyMoreSheetsAgreeAtSomeBoundaries(@ForAll long seed, @ForAll boolean rare) {
    handOversWhileAgreeing(new Spellings(seed, rare), 997);
  }

  /** A tag is compared with the one above it, so these differ from that in one place at a time. */
  @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
  void tagsThatAreNearlyTheOnesAboveAgree(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> rowTails =
        List.of(
            " spans=\"1:3\" ht=\"12.8\" hidden=\"0\" collapsed=\"0\"",
            " spans=\"1:3\" ht=\"12.8\" hidden=\"1\" collapsed=\"0\"",
            "");
    List<String> cellTails =
        List.of(
            "><v>1</v></c>",
            " s=\"1\"><v>1</v></c>",
            " s=\"1\"/>",
            " s=\"0\" t=\"b\"><v>1</v></c>",
            " s=\"0\" t=\"n\"><v>-0.10000000000000001</v></c>",
            " t=\"inlineStr\"><is><t>a_x0041_</t></is></c>",
            " t=\"inlineStr\"><is><t></t></is></c>",
            " t=\"str\"><v>1.</v></c>");
    StringBuilder rows = new StringBuilder();
    for (int number = 1; number < 120; number += random.nextInt(1, 12)) {
      rows.append("<row r=\"" + number + "\"" + rowTails.get(random.nextInt(3)) + ">");
      for (String column : List.of("A", "B", "C", "AA", "AB")) {
        if (random.nextInt(5) > 0) {
          int named = random.nextInt(60) == 0 ? number * 10 : number;
          rows.append(
              "<c r=\"" + column + named + "\"" + cellTails.get(random.nextInt(cellTails.size())));
        }
      }
      rows.append("</row>");
    }
    byte[] file =
        Xlsx.of(Xlsx.row(LocalDate.EPOCH))
            .part(Reading.SHEET_PART, "<worksheet><sheetData>" + rows + "</sheetData></worksheet>")
            .bytes();
    assertThat(outcome(file, Lanes.DEFAULT)).as("%s", rows).isEqualTo(outcome(file, Reading.STAX));
  }

  /** Without this, a count of zero hand-overs would prove nothing. */
  @Test
  void handOversAreReported() {
    byte[] file =
        Reading.withRows("<row><c><v>1</v></c></row><!-- --><row><c><v>2</v></c></row>").bytes();
    AtomicInteger handOvers = new AtomicInteger();
    assertThat(Reading.cells(file, Contexts.of("f"), new Lanes(64, handOvers::incrementAndGet)))
        .containsExactly("A1=1", "A2=2");
    assertThat(handOvers).hasValue(1);
  }

  @Test
  void remarksBeforeTheRowsLeaveThemInTheFastLane() {
    byte[] file =
        Xlsx.of(Xlsx.row(1))
            .part(
                Reading.SHEET_PART,
                "<?xml version='1.0'?><?mso-application progid='Excel.Sheet'?>\n"
                    + "<worksheet><!-- <sheetData><row><c><v>1</v></c></row>"
                    + " --><sheetData><row><c><v>2</v></c></row></sheetData></worksheet>")
            .bytes();
    AtomicInteger handOvers = new AtomicInteger();
    assertThat(Reading.cells(file, Contexts.of("f"), new Lanes(64, handOvers::incrementAndGet)))
        .containsExactly("A1=2");
    assertThat(handOvers).hasValue(0);
  }

  @Test
  void aBufferOfZeroLeavesEvenPlainRowsToStax() {
    AtomicInteger handOvers = new AtomicInteger();
    Reading.cells(
        Xlsx.of(Xlsx.row("text")).bytes(),
        Contexts.of("f"),
        new Lanes(0, handOvers::incrementAndGet));
    assertThat(handOvers).as("the sheet and the strings").hasValue(2);
  }

  /** The first buffer ends after as many bytes as it holds, so a step of 1 cuts at every byte. */
  private static int handOversWhileAgreeing(Spellings spellings, int step) {
    String sheet = spellings.sheet();
    String strings = spellings.strings();
    byte[] file =
        Xlsx.of(Xlsx.row(LocalDate.EPOCH))
            .part(Reading.SHEET_PART, sheet)
            .part(Reading.STRINGS_PART, strings)
            .afterSheets("<calcPr fullCalcOnLoad=\"1\"/>")
            .bytes();
    List<String> expected = outcome(file, Reading.STAX);
    AtomicInteger handOvers = new AtomicInteger();
    int longest = Math.max(sheet.getBytes(UTF_8).length, strings.getBytes(UTF_8).length);
    for (int buffer = 1; buffer <= longest + step; buffer += step) {
      assertThat(outcome(file, new Lanes(buffer, handOvers::incrementAndGet)))
          .as("a buffer of %d on%n%s%n%s", buffer, sheet, strings)
          .isEqualTo(expected);
    }
    return handOvers.get();
  }

  private static List<String> outcome(byte[] file, Lanes lanes) {
    ReadContext context = Contexts.of(Reading.FILE);
    List<String> cells = Reading.cells(file, context, lanes);
    return Stream.concat(cells.stream(), context.warnings().drain().stream().sorted()).toList();
  }
}
