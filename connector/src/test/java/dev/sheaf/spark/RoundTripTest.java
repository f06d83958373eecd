package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.options.Options;
import dev.sheaf.spark.write.Save;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.WorkbookFactory;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Seeded frames of every type read back as they were written, by Sheaf and by POI. */
class RoundTripTest {
  private static final ZoneId ZONE = ZoneId.of("America/New_York");
  private static final int ROWS = 150;
  private static final List<String> TEXTS =
      List.of(
          "",
          " ",
          " a ",
          "\ta\n",
          "\r",
          "\r\n",
          "\0",
          "\1\37\177",
          "_x000D_",
          "_x005F_",
          "_x005f_x0041_",
          "_x",
          "=1+1",
          "'a",
          "+1",
          "007",
          "1e3",
          "TRUE",
          "#N/A",
          "NaN",
          "null",
          "2024-01-01",
          "<&>\"]]>",
          "😀",
          "é",
          "\u00a0",
          "\u0085\u2028",
          "\ufeff",
          "\ufffe\uffff");
  private static final List<LocalDateTime> TIMES =
      Stream.of(
              "0001-01-01T00:00",
              "1582-10-10T12:00",
              "1883-11-18T12:01",
              "1899-12-31T23:59:59.999",
              "1900-01-01T00:00",
              "1900-02-28T23:59:59.999",
              "1900-03-01T00:00",
              "1969-12-31T23:59:59.999",
              "2024-03-10T02:30",
              "2024-11-03T01:30:00.001",
              "9999-12-31T23:59:59.999",
              "+10000-01-01T00:00",
              "-0044-03-15T12:00",
              "+200000-06-01T01:02:03.004")
          .map(LocalDateTime::parse)
          .toList();

  @TempDir Path folder;

  /** Its extremes come first, then random values. */
  private record Column(String type, List<?> extremes, Function<Random, Object> any) {}

  private static List<Column> columns(Random random) {
    List<Column> columns =
        new ArrayList<>(
            List.of(
                new Column(
                    "byte", List.of(Byte.MIN_VALUE, Byte.MAX_VALUE), r -> (byte) r.nextInt()),
                new Column(
                    "short", List.of(Short.MIN_VALUE, Short.MAX_VALUE), r -> (short) r.nextInt()),
                new Column(
                    "int",
                    List.of(Integer.MIN_VALUE, Integer.MAX_VALUE),
                    r -> r.nextInt() >> r.nextInt(32)),
                new Column(
                    "long",
                    List.of(
                        Long.MIN_VALUE,
                        Long.MAX_VALUE,
                        999_999_999_999_999L,
                        (1L << 53) + 1,
                        9_223_372_036_854_770_000L),
                    r -> digits(r, 18).longValue()),
                new Column(
                    "float",
                    List.of(
                        Float.MIN_VALUE,
                        Float.MAX_VALUE,
                        Float.NaN,
                        Float.NEGATIVE_INFINITY,
                        0.1f,
                        Float.intBitsToFloat(0x15ae43fd)),
                    r -> Float.intBitsToFloat(r.nextInt())),
                new Column(
                    "double",
                    List.of(
                        Double.MIN_VALUE,
                        Double.MIN_NORMAL,
                        -Double.MAX_VALUE,
                        Double.NaN,
                        Double.POSITIVE_INFINITY,
                        0.1 + 0.2,
                        Double.parseDouble("2e23"),
                        0.0),
                    r ->
                        r.nextBoolean()
                            ? Double.longBitsToDouble(r.nextLong())
                            : r.nextInt() / 100.0),
                new Column("boolean", List.of(), Random::nextBoolean),
                new Column(
                    "date",
                    TIMES.stream().map(LocalDateTime::toLocalDate).toList(),
                    r -> time(r).toLocalDate()),
                new Column("timestamp_ntz", TIMES, RoundTripTest::time),
                new Column(
                    "timestamp",
                    TIMES.stream()
                        .map(time -> time.atZone(ZONE))
                        .flatMap(
                            time ->
                                Stream.of(
                                    time.toInstant(), time.withLaterOffsetAtOverlap().toInstant()))
                        .toList(),
                    r -> time(r).toInstant(ZoneOffset.UTC)),
                new Column(
                    "interval day to second",
                    List.of(
                        Duration.ZERO,
                        Duration.ofMillis(-1),
                        Duration.ofDays(60),
                        Duration.ofDays(2_958_465).minusMillis(1),
                        Duration.ofDays(106_751_991),
                        Duration.ofDays(-106_751_991)),
                    r -> Duration.ofMillis(r.nextLong() >> (12 + r.nextInt(50)))),
                new Column(
                    "interval hour", List.of(), r -> Duration.ofHours(r.nextInt(2000) - 500)),
                new Column(
                    "string",
                    Stream.concat(
                            TEXTS.stream(),
                            Stream.of(
                                "x".repeat(32_767),
                                "😀".repeat(16_383) + "\r",
                                "\1".repeat(32_767)))
                        .toList(),
                    r ->
                        r.ints(r.nextInt(5), 0, TEXTS.size())
                            .mapToObj(TEXTS::get)
                            .collect(Collectors.joining()))));
    int precision = 1 + random.nextInt(38);
    columns.addAll(
        List.of(
            decimal(38, 0),
            decimal(38, 38),
            decimal(38, 18),
            decimal(15, 2),
            decimal(precision, random.nextInt(precision + 1))));
    Collections.shuffle(columns, random);
    return columns;
  }

  private static Column decimal(int precision, int scale) {
    BigDecimal most = new BigDecimal(BigInteger.TEN.pow(precision).subtract(BigInteger.ONE), scale);
    return new Column(
        "decimal(" + precision + "," + scale + ")",
        List.of(most, most.negate(), most.ulp()),
        r -> new BigDecimal(digits(r, precision), scale));
  }

  /** Any count of significant digits, then any count of zeros. */
  private static BigInteger digits(Random random, int most) {
    int count = 1 + random.nextInt(most);
    BigInteger value =
        new BigInteger(130, random)
            .mod(BigInteger.TEN.pow(count))
            .multiply(BigInteger.TEN.pow(random.nextInt(most - count + 1)));
    return random.nextBoolean() ? value : value.negate();
  }

  private static LocalDateTime time(Random random) {
    return LocalDate.of(1850, 1, 1)
        .atStartOfDay()
        .plus(
            Duration.ofMillis(
                random.nextLong(
                    Duration.ofDays(random.nextBoolean() ? 80_000 : 3_100_000).toMillis())));
  }

  private static List<Row> data(List<Column> columns, Random random) {
    Row nulls = RowFactory.create(new Object[columns.size()]);
    List<Row> rows = new ArrayList<>(List.of(nulls));
    for (int i = 0; i < ROWS; i++) {
      Object[] values = new Object[columns.size()];
      for (int c = 0; c < values.length; c++) {
        Column column = columns.get(c);
        if (i < column.extremes().size()) {
          values[c] = column.extremes().get(i);
        } else if (random.nextInt(8) > 0) {
          values[c] = column.any().apply(random);
        }
      }
      rows.add(RowFactory.create(values));
      if (random.nextInt(20) == 0) {
        rows.add(nulls);
      }
    }
    rows.add(nulls);
    return rows;
  }

  @ParameterizedTest
  @CsvSource({
    "1, out.xlsx, xlsx, true",
    "2, out.xlsx, xlsx, false",
    "3, out, xlsx, true",
    "4, out, xlsx, false",
    "5, out.xls, xls, true",
    "6, out.xls, xls, false",
    "7, out, xls, true",
    "8, out, xls, false"
  })
  void anyFrameReadsBackEqual(long seed, String name, String extension, boolean header)
      throws IOException {
    Random random = new Random(seed);
    List<Column> columns = columns(random);
    // Spark 3.5's save() refuses intervals before it asks the source, so they enter behind it.
    boolean hasIntervals = seed % 4 < 2;
    columns.removeIf(column -> !hasIntervals && column.type().startsWith("interval"));
    Map<String, String> options =
        Map.of("header", String.valueOf(header), "fileExtension", extension);
    StructType schema =
        StructType.fromDDL(
            IntStream.range(0, columns.size())
                .mapToObj(c -> "c" + c + " " + columns.get(c).type())
                .collect(Collectors.joining(",")));
    List<Row> written = data(columns, random);
    Path target = folder.resolve(name);
    List<Row> read = new ArrayList<>();
    with(
        "spark.sql.session.timeZone",
        ZONE.getId(),
        () -> {
          Dataset<Row> frame = spark().createDataFrame(written, schema).coalesce(2);
          if (hasIntervals) {
            Save.run(
                frame, target.toString(), List.of(), SaveMode.ErrorIfExists, new Options(options));
          } else {
            frame.write().format("excel").options(options).save(target.toString());
          }
          read.addAll(
              excel("header", String.valueOf(header))
                  .schema(schema)
                  .load(target.toString())
                  .collectAsList());
        });

    assertThat(read.size()).isEqualTo(written.size());
    List<String> differences = new ArrayList<>();
    for (int r = 0; r < written.size(); r++) {
      for (int c = 0; c < columns.size(); c++) {
        if (!Objects.equals(written.get(r).get(c), read.get(r).get(c))) {
          differences.add(
              "%s in row %s: %.60s became %.60s"
                  .formatted(columns.get(c).type(), r, written.get(r).get(c), read.get(r).get(c)));
        }
      }
    }
    if (Files.isRegularFile(target)) {
      try (var book = WorkbookFactory.create(target.toFile(), null, true)) {
        for (int r = 0; r < written.size(); r++) {
          var row = book.getSheetAt(0).getRow(header ? r + 1 : r);
          for (int c = 0; c < columns.size(); c++) {
            Cell cell = row == null ? null : row.getCell(c);
            Object value = written.get(r).get(c);
            if ((cell == null || cell.getCellType() == CellType.BLANK)
                ? value != null
                : !holds(cell, value)) {
              differences.add(
                  "%s in row %s: POI reads %.60s as %.60s"
                      .formatted(columns.get(c).type(), r, value, cell));
            }
          }
        }
      }
    }
    assertThat(differences).isEmpty();
  }

  private static boolean holds(Cell cell, Object value) {
    boolean isText = cell.getCellType() == CellType.STRING;
    if (value instanceof String text) {
      return isText && cell.getStringCellValue().equals(text);
    } else if (value instanceof Boolean truth) {
      return cell.getBooleanCellValue() == truth;
    } else if (value instanceof Double || value instanceof Float) {
      double number = ((Number) value).doubleValue();
      if (!Double.isFinite(number) || (number != 0 && Math.abs(number) < Double.MIN_NORMAL)) {
        return isText;
      }
      return number
          == (value instanceof Float
              ? (double) (float) cell.getNumericCellValue()
              : cell.getNumericCellValue());
    } else if (value instanceof Number) {
      BigDecimal number = new BigDecimal(value.toString());
      return number.stripTrailingZeros().precision() > 15
          ? isText && new BigDecimal(cell.getStringCellValue()).compareTo(number) == 0
          : cell.getNumericCellValue() == number.doubleValue();
    } else if (value instanceof Duration span) {
      return (span.isNegative() || span.toDays() >= 2_958_465)
          ? isText
          : Math.round(cell.getNumericCellValue() * 86_400_000) == span.toMillis();
    } else if (value instanceof Instant instant) {
      ZonedDateTime time = instant.atZone(ZONE);
      return time.equals(time.withEarlierOffsetAtOverlap())
          ? holds(cell, time.toLocalDateTime())
          : isText;
    } else if (value instanceof LocalDate date) {
      return holds(cell, date.atStartOfDay());
    }
    return value instanceof LocalDateTime time
        && ((time.getYear() < 1900 || time.getYear() > 9999)
            ? isText
            : time.equals(cell.getLocalDateTimeCellValue()));
  }
}
