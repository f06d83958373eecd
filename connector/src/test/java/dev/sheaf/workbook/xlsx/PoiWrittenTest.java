package dev.sheaf.workbook.xlsx;

import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Contexts;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.FormulaError;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files that POI wrote give back the values that POI was given, all in the fast lane. */
class PoiWrittenTest {
  private static final List<String> TEXTS =
      List.of(
          "plain", " edges ", "R&D <b> \"q\"", "two\nlines", "tab\t", "日本語", "😀", "007", "=1+1");
  private static final DateTimeFormatter MOMENT =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource({"XSSF,false", "XSSF,true", "SXSSF inline,false", "SXSSF shared,false"})
  void valuesComeBack(String writer, boolean date1904) throws IOException {
    List<String> expected = new ArrayList<>();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    XSSFWorkbook model = new XSSFWorkbook();
    model.getCTWorkbook().getWorkbookPr().setDate1904(date1904);
    try (var book =
        writer.equals("XSSF")
            ? model
            : new SXSSFWorkbook(model, 10, false, writer.endsWith("shared"))) {
      CellStyle date = book.createCellStyle();
      date.setDataFormat((short) 22);
      var sheet = book.createSheet("Data");
      for (int r = 0; r < 600; r += 1 + random.nextInt(3)) {
        var row = sheet.createRow(r);
        for (int c = random.nextInt(3); c < 40; c += 1 + random.nextInt(5)) {
          Cell cell = row.createCell(c);
          expected.add(cell.getAddress().formatAsString() + "=" + fill(cell, date));
        }
      }
      book.write(file);
    }
    AtomicInteger handOvers = new AtomicInteger();
    Lanes counted = new Lanes(Lanes.DEFAULT.bufferBytes(), handOvers::incrementAndGet);

    assertThat(Reading.cells(file.toByteArray(), Contexts.of("f"), counted)).isEqualTo(expected);
    assertThat(handOvers).hasValue(0);
    assertThat(Reading.cells(file.toByteArray(), Contexts.of("f"), Reading.STAX))
        .isEqualTo(expected);
  }

  /** Gives the cell a random value, and returns that as {@link Reading} spells it. */
  private String fill(Cell cell, CellStyle date) {
    switch (random.nextInt(6)) {
      case 0 -> {
        String text = TEXTS.get(random.nextInt(TEXTS.size()));
        cell.setCellValue(text);
        return "'" + text + "'";
      }
      case 1 -> {
        BigDecimal number =
            BigDecimal.valueOf(random.nextLong() % 1_000_000_000_000_000L, random.nextInt(20));
        cell.setCellValue(number.doubleValue());
        return number.stripTrailingZeros().toPlainString();
      }
      case 2 -> {
        boolean flag = random.nextBoolean();
        cell.setCellValue(flag);
        return flag ? "TRUE" : "FALSE";
      }
      case 3 -> {
        LocalDateTime moment =
            LocalDateTime.of(1905, 1, 1, 0, 0).plusSeconds(random.nextLong(5_000_000_000L));
        cell.setCellValue(moment);
        cell.setCellStyle(date);
        return MOMENT.format(moment);
      }
      case 4 -> {
        cell.setCellErrorValue(FormulaError.NA.getCode());
        return "ERROR(#N/A)";
      }
      default -> {
        cell.setCellFormula("6*7");
        cell.setCellValue(42);
        return "42";
      }
    }
  }
}
