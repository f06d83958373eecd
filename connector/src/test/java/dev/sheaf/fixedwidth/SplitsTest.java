package dev.sheaf.fixedwidth;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.options.FixedWidthOptions;
import dev.sheaf.options.Options;
import dev.sheaf.workbook.ReadContext;
import dev.sheaf.workbook.SheetCursor;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Warnings;
import dev.sheaf.workbook.Workbook;
import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Cuts files at every byte. */
class SplitsTest {
  private static final String TEXT =
      "# made today\r\n\r\n"
          + "id name  n\r\n"
          + "1  Zoë   5\n"
          + "2  日本語   6\r\n\n"
          + "# aside\r"
          + "3  a b   7\r"
          + "          \r\n"
          + "4  😀😀😀😀😀😀8\n"
          + "5  last  9";
  private static final List<String> ROWS =
      List.of("1|Zoë|5", "2|日本語|6", "3|a b|7", " ", "4|😀😀😀😀😀😀|8", "5|last|9");

  private static List<String> read(byte[] bytes, long start, long end, Map<String, String> given) {
    Options options = new Options(given);
    ReadContext context =
        ReadContext.of(
            "f.txt", FixedWidthOptions.forTable(options), new Warnings(), () -> Path.of("unused"));
    List<String> rows = new ArrayList<>();
    try (Workbook book =
            new FixedWidthBook(
                from -> new ByteArrayInputStream(bytes, (int) from, bytes.length),
                start,
                end,
                null,
                options,
                context);
        SheetCursor cursor = book.open(book.sheets().get(0))) {
      for (SheetRow row = cursor.next(); row != null; row = cursor.next()) {
        List<String> cells = new ArrayList<>();
        for (int cell = 0; cell < row.size(); cell++) {
          cells.add(row.text(cell).toString());
        }
        rows.add(String.join("|", cells));
      }
    }
    return rows;
  }

  private static void checkEverySplit(
      byte[] bytes, Map<String, String> options, List<String> expected) {
    for (int at = 1; at < bytes.length; at++) {
      List<String> rows = read(bytes, 0, at, options);
      rows.addAll(read(bytes, at, bytes.length, options));
      assertThat(rows).as("split at %d with %s", at, options).isEqualTo(expected);
    }
    List<String> rows = new ArrayList<>();
    for (int at = 0; at < bytes.length; at++) {
      rows.addAll(read(bytes, at, at + 1, options));
    }
    assertThat(rows).as("a split per byte").isEqualTo(expected);
  }

  @Test
  void everyOffsetGivesTheSameRows() {
    for (String charset : List.of("UTF-8", "GB18030", "UTF-16BE", "UTF-32LE")) {
      checkEverySplit(
          TEXT.getBytes(Charset.forName(charset)),
          Map.of("fixedWidths", "3,6,1", "charset", charset),
          ROWS);
    }
  }

  @Test
  void aByteOrderMarkWinsInEverySplit() {
    for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
      checkEverySplit(
          ("\uFEFF" + TEXT).getBytes(Charset.forName(charset)),
          Map.of("fixedWidths", "3,6,1", "charset", "windows-1252"),
          ROWS);
    }
  }

  @Test
  void legacyEncodingsSplitToo() {
    Map.of("Shift_JIS", "表ソ", "ISO-2022-JP", "表ソ", "windows-1252", "é€", "IBM037", "éß")
        .forEach(
            (charset, word) ->
                checkEverySplit(
                    ("1 " + word + " x\n2 ab y\n3 " + word + " z\n")
                        .getBytes(Charset.forName(charset)),
                    Map.of("header", "false", "charset", charset),
                    List.of("1|" + word + "|x", "2|ab|y", "3|" + word + "|z")));
  }

  @Test
  void linesSurviveTheEdgesOfBuffers() {
    Random random = new Random(1);
    List<String> rows =
        IntStream.range(0, 300)
            .mapToObj(i -> i + "é😀x".repeat(random.nextInt(i == 7 ? 60_000 : 500)))
            .toList();
    for (Charset charset : List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16)) {
      byte[] bytes = String.join("\r\n", rows).getBytes(charset);
      assertThat(read(bytes, 0, bytes.length, Map.of("header", "false", "fixedWidths", "200000")))
          .isEqualTo(rows);
    }
    byte[] returns = ("ab\r\n" + "c\r\n".repeat(70_000)).getBytes(StandardCharsets.UTF_8);
    assertThat(read(returns, 0, returns.length, Map.of("fixedWidths", "2")))
        .hasSize(70_000)
        .containsOnly("c");
  }
}
