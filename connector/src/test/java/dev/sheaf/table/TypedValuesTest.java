package dev.sheaf.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.text.NumberFormat;
import java.time.Duration;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded text, much of it spelt by the JDK, against inference and conversion. */
class TypedValuesTest {
  private static final List<String> SEEDS =
      List.of(
          "12",
          "-1,234.5",
          "1.234,5",
          "999999999999999",
          "2.5E-3",
          "1e+308",
          "($5)",
          "true",
          "NaN",
          "=1,5",
          "=7",
          "2024-01-31",
          "+199999-12-31T23:59:59.999999-18:00",
          "31.01.2024 1:05 PM",
          "Wed, 31 Jan 2024",
          "2024年1月31日 13時5分",
          "03/04/2024 10:00",
          "20240131",
          "1 02:03:04.5",
          "-PT1H",
          "INTERVAL '1 02' DAY TO HOUR");
  private static final String NOISE = "0123456789012345 .,-+/:eETZ%'(）２\u00a0";
  private static final List<String[]> OPTIONS =
      List.of(
          new String[0],
          new String[] {"locale", "de-DE", "nanValue", "12"},
          new String[] {"dateFormat", "yyyyMMdd", "timestampFormat", "dd/MM/yyyy[ hh:mm][XXX]"});

  private final Random random = new Random(20240131);

  private String mutant(String seed) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(text.length());
      String noise = String.valueOf(NOISE.charAt(random.nextInt(NOISE.length())));
      text.replace(at, at + random.nextInt(2), random.nextInt(4) == 0 && at > 0 ? "" : noise);
    }
    return text.toString();
  }

  private <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  @Test
  void whateverIsInferredConvertsAndNoTextThrows() {
    Set<String> inferred = new HashSet<>();
    List<DataType> given =
        Stream.of(
                "bigint", "double", "decimal(20,4)", "date", "timestamp", "interval day to second")
            .map(DataType::fromDDL)
            .toList();
    for (int i = 0; i < 6000; i++) {
      String seed = oneOf(SEEDS);
      List<String> cells =
          List.of(mutant(seed), mutant(random.nextInt(4) == 0 ? oneOf(SEEDS) : seed));
      TypedColumn column = new TypedColumn(cells, oneOf(OPTIONS));
      DataType type = column.infer();
      inferred.add(type.simpleString());
      assertThat(column.read(type)).as("%s as %s", cells, type).doesNotContain("bad");
      assertThat(column.warnings())
          .noneMatch(text -> text.contains("cut off") || text.contains("left out"));
      assertThat(column.read(oneOf(given))).hasSize(2);
    }
    assertThat(inferred)
        .containsExactlyInAnyOrder(
            "int", "bigint", "double", "boolean", "date", "timestamp", "timestamp_ntz", "string");
  }

  @Test
  void numbersReadAsEveryLocaleWritesThem() {
    for (Locale locale : Locale.getAvailableLocales()) {
      if (!locale.getLanguage().isEmpty()) {
        String tag = locale.toLanguageTag();
        BigDecimal value = BigDecimal.valueOf(random.nextLong() >> random.nextInt(10, 60), 2);
        String text = NumberFormat.getInstance(Locale.forLanguageTag(tag)).format(value);
        assertThat(
                new TypedColumn(List.of(text), "locale", tag)
                    .read(DataTypes.createDecimalType(20, 2)))
            .as("%s in %s", text, tag)
            .containsExactly(value.toPlainString());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "en-GB", "de", "fr", "es", "it", "pt", "nl", "pl", "cs", "ru", "tr", "el", "sv", "fi", "hi"
      })
  void monthNamesReadAsTheLocaleWritesThem(String tag) {
    Locale locale = Locale.forLanguageTag(tag);
    for (Month month : Month.values()) {
      LocalDate day = LocalDate.of(2024, month, 17);
      String full = DateTimeFormatter.ofPattern("d MMMM yyyy", locale).format(day);
      String brief = DateTimeFormatter.ofPattern("dd-MMM-yyyy", locale).format(day);
      List<String> cells = List.of(full, full.toUpperCase(locale), brief);
      assertThat(new TypedColumn(cells, "locale", tag).read(DataTypes.DateType))
          .as("%s", cells)
          .containsOnly(day.toString());
    }
  }

  @Test
  void valuesThatNoNumberCellHoldsReadBackFromText() {
    for (int i = 0; i < 1000; i++) {
      long bits =
          i == 0
              ? Long.MIN_VALUE
              : i == 1 ? Long.MAX_VALUE : random.nextLong() >> random.nextInt(50);
      readsBack(bits, DataTypes.LongType);
      readsBack(
          random.nextDouble() * Math.pow(10, random.nextInt(-320, 308)), DataTypes.DoubleType);
      readsBack(
          new BigDecimal(new java.math.BigInteger(120, random), 9),
          DataTypes.createDecimalType(38, 9));
      readsBack(LocalDate.ofEpochDay(bits >> 32), DataTypes.DateType);
      readsBack(
          LocalDate.EPOCH.atStartOfDay().plus(bits / 2, ChronoUnit.MICROS),
          DataTypes.TimestampNTZType);
      readsBack(Duration.of(bits, ChronoUnit.MICROS), DataTypes.createDayTimeIntervalType());
    }
  }

  private static void readsBack(Object value, DataType type) {
    assertThat(new TypedColumn(List.of(value.toString())).read(type))
        .containsExactly(value.toString());
  }

  @Test
  void aFewStringsAreReportedInALongColumnButNotNumbersAmongWords() {
    TypedColumn numbers =
        new TypedColumn(
            IntStream.range(0, 5000).mapToObj(i -> i % 20 == 7 ? "-" : "=" + i).toList());
    assertThat(numbers.infer()).isEqualTo(DataTypes.StringType);
    assertThat(numbers.warnings())
        .singleElement()
        .asString()
        .contains("A9", "250 such cells", "nullValue=-");

    TypedColumn words =
        new TypedColumn(
            IntStream.range(0, 5000).mapToObj(i -> i % 20 == 7 ? "=1" : "item " + i).toList());
    assertThat(words.infer()).isEqualTo(DataTypes.StringType);
    assertThat(words.warnings()).isEmpty();
  }
}
