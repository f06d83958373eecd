package dev.sheaf.workbook.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.sheaf.testing.Contexts;
import dev.sheaf.workbook.DateSystem;
import dev.sheaf.workbook.SheetRow;
import dev.sheaf.workbook.Utf8Builder;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TimeZone;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.util.LocaleUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DisplayTextTest {
  private static final String ACCOUNTING =
      "_(\"$\"* #,##0.00_);_(\"$\"* \\(#,##0.00\\);_(\"$\"* \"-\"??_);_(@_)";

  private final Random random = new Random(1);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          General                          | 0.30000000000000004 | 0.3
          General                          | 123456789012        | 1.23457E+11
          GENERAL                          | -1234.56789012      | -1234.56789
          General                          | 0.000012345         | 0.000012345
          General                          | 1.5e-10             | 1.5E-10
          General                          | 0.0000123456789     | 1.23457E-05
          General" kg"                     | -2.5                | -2.5 kg
          @                                | 7                   | 7
          0.00                             | 1.005               | 1.01
          0.00                             | -0.001              | 0.00
          0                                | 1234567890123456    | 1234567890123460
          0.##                             | 1                   | 1.
          .00                              | 12.5                | 12.50
          '#,###'                          | 0                   | ''
          0.0%                             | 0.1235              | 12.4%
          0.00\\%                          | 12                  | 12.00%
          '#,##0.00_);[Red]\\(#,##0.00\\)' | -1234.5             | (1,234.50)
          "$"#,##0                         | -1234.5             | -$1,235
          '#,##0.00\\ [$€-407]'            | 1234.5              | 1,234.50 €
          [$$-409]0.00                     | 3                   | $3.00
          +0.0;-0.0;"nil"                  | 0                   | nil
          0;-0;;@                          | 0                   | ''
          0" m; s"                         | 5                   | 5 m; s
          00000                            | 501                 | 00501
          000-00-0000                      | 12345678            | 012-34-5678
          [<=9999999]###-####;(###) ###-#### | 5551234           | 555-1234
          [<=9999999]###-####;(###) ###-#### | 2125551234        | (212) 555-1234
          '#,##0,"K"'                      | 1234567             | 1,235K
          [>=1e6]0.0,,"M";[>=1000]0.0,"K";0 | 2550000            | 2.6M
          [>=1e6]0.0,,"M";[>=1000]0.0,"K";0 | -5                 | -5
          [<0]"minus "0;0                  | -5                  | minus 5
          [>9]0.0                          | 2.25                | 2.25
          0.00E+00                         | 0.000012345         | 1.23E-05
          0.00E+00                         | 9999.9              | 1.00E+04
          0.00E+00                         | 0                   | 0.00E+00
          '##0.0E+0'                       | 12345               | 12.3E+3
          '# ?/?'                          | -1.5                | -1 1/2
          '# ??/??'                        | 3.14159             | 3 1/7
          '# ?/8'                          | 0.5                 | 4/8
          '# ?/?'                          | 1e-12               | 0
          ?/?" in"                         | 1.25                | 5/4 in
          ?/?                              | 3                   | 3/1
          [$-409]mmmm\\ d\\,\\ yyyy;@      | 45355               | March 4, 2024
          [$-407]dddd, d. mmmm             | 45355               | Montag, 4. März
          [$-fr-FR]d mmmm                  | 45355               | 4 mars
          [$-F800]dddd\\,\\ mmmm\\ dd\\,\\ yyyy | 45355          | Monday, March 4, 2024
          DDD D-MMM-YY mmmmm               | 45355               | Mon 4-Mar-24 M
          [$-411]ggge"年"m"月"d"日"(aaa)   | 45355               | 令和6年3月4日(月)
          [$-411]gee.mm.dd                 | 36526               | H12.01.01
          [$-404]e/m/d                     | 45355               | 113/3/4
          '# ??/?????????'                 | 1.5                 | 1 1/2
          d/m/bbbb                         | 45355               | 4/3/2567
          yyyy-mm-dd"T"hh:mm:ss.000"Z"     | 45355.5451403125    | 2024-03-04T13:05:00.123Z
          yyyy-mm-dd hh:mm:ss              | 45355.999999        | 2024-03-05 00:00:00
          [=0]"-";dd/mm/yyyy               | 0                   | -
          [=0]"-";dd/mm/yyyy               | 45355               | 04/03/2024
          h:mm AM/PM                       | 0.003               | 12:04 AM
          h:mm a/p                         | 0.5                 | 12:00 p
          上午/下午h"时"mm"分"             | 0.75                | 下午6时00分
          h:mm                             | 1.5                 | 12:00
          mm:ss.0                          | 0.000712            | 01:01.5
          [h]:mm:ss                        | 1.5                 | 36:00:00
          [mm]:ss                          | 0.0625              | 90:00
          [h]:mm                           | -0.0625             | -1:30
          """)
  void showsWhatExcelShows(String code, double value, String expected) {
    assertThat(display(Cells.number(value, code), "en-US")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({"1234.5, '$1,234.50'", "-1234.5, '$(1,234.50)'", "0, $-"})
  void leavesOutThePaddingOfAccountingFormats(double value, String expected) {
    assertThat(display(Cells.number(value, ACCOUNTING), "en-US")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          de-DE | #,##0.00          | 1234.5       | 1.234,50
          de-DE | General           | 1.5          | 1,5
          sv-SE | General           | 1.5e20       | 1,5E+20
          ar-EG | 0                 | -12          | -12
          de-DE | d. mmmm yyyy      | 45355        | 4. März 2024
          de-DE | [$-409]mmmm       | 45355        | March
          de-DE | [$-F800]dddd, mmmm dd, yyyy | 45355 | Montag, 4. März 2024
          th-TH | yyyy              | 45355        | 2024
          """)
  void followsTheLocaleOption(String locale, String code, double value, String expected) {
    assertThat(display(Cells.number(value, code), locale)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "14, FROM_1900, 2024-03-04",
    "22, FROM_1900, 2024-03-04 12:00",
    "14, FROM_1904, 2028-03-05"
  })
  void showsTheViewersOwnDateFormatsAsIso(int id, DateSystem dates, String expected) {
    SheetRow row = Cells.emptyRow(dates, id);
    row.addNumber(0, 0, 45355.5);
    assertThat(display(row, "de-DE")).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource({
    "yyyy-mm-dd, -1.5",
    "yyyy-mm-dd, 60",
    "yyyy-mm-dd, 3000000",
    "[h]:mm, 1e300",
    "[>x]0, 1.25",
    "BOOLEAN, 1",
    "?/12345, 0.5",
    "'', 1.25"
  })
  void fallsBackToTheValue(String code, double value) {
    SheetRow row = Cells.number(value, code);
    assertThat(display(row, "en-US")).isEqualTo(Cells.text(row));
  }

  @Test
  void fallsBackForACodeLongerThanExcelAllows() {
    assertThat(display(Cells.number(1.25, "0".repeat(100_000)), "en-US")).isEqualTo("1.25");
  }

  @Test
  void noCodeMakesItFail() {
    String[] pieces =
        "0 # ? . , % / E+ e- ; @ \" \\ _ * [ ] [h] [ss] [<0] [=1] [$- [$€-407] [$-F800] y m d h s g e b a AM/PM A/P General 8 😀 İ"
            .split(" ", -1);
    double[] values = {
      0, 1e-320, 0.5, -1, 60, 45355.6, -1e300, 2958465.9999999, 2147483648.3, Double.MAX_VALUE
    };
    CellTexts texts = CellTexts.of(Contexts.options("cellText", "display"));
    for (int i = 0; i < 30_000; i++) {
      StringBuilder code = new StringBuilder();
      random.ints(random.nextInt(9), 0, pieces.length).forEach(piece -> code.append(pieces[piece]));
      SheetRow row = Cells.number(values[i % values.length], code.toString());
      assertThatCode(() -> texts.of(row, 0))
          .as("%s of %s", code, row.number(0))
          .doesNotThrowAnyException();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "General",
        "0",
        "0.00",
        "#,##0",
        "#,##0.00",
        "0%",
        "0.00%",
        "00000",
        "0.00E+00",
        "#,##0.00;(#,##0.00)"
      })
  void showsNumbersAsPoiDoes(String code) {
    for (Locale locale : List.of(Locale.US, Locale.GERMANY)) {
      DataFormatter poi = new DataFormatter(locale);
      DisplayText display = new DisplayText(locale);
      SheetRow row = Cells.emptyRow(DateSystem.FROM_1900, 164, code);
      for (int i = 0; i < 5000; i++) {
        BigDecimal typed =
            BigDecimal.valueOf(
                    random.nextLong() % (long) Math.pow(10, random.nextInt(1, 15)),
                    random.nextInt(8))
                .stripTrailingZeros();
        double value = typed.doubleValue();
        // Under General, POI rounds a half by the binary value and Excel by the decimal one.
        if (!code.equals("General") || typed.precision() != 11) {
          // POI also keeps the sign of a number that rounds to zero.
          String expected =
              poi.formatRawCellContents(value, 164, code).replaceFirst("^-(?=[0.,%]+$)", "");
          assertThat(text(display, row, value)).as("%s in %s", typed, locale).isEqualTo(expected);
        }
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-mm-dd",
        "m/d/yy",
        "dd.mm.yyyy hh:mm:ss",
        "d-mmm-yy",
        "dddd, mmmm d, yyyy",
        "h:mm AM/PM",
        "mm:ss"
      })
  void showsDatesAsPoiDoesInUtc(String code) {
    LocaleUtil.setUserTimeZone(LocaleUtil.TIMEZONE_UTC);
    LocaleUtil.setUserLocale(Locale.US);
    try {
      DataFormatter poi = new DataFormatter(Locale.US);
      DisplayText display = new DisplayText(Locale.US);
      for (DateSystem dates : DateSystem.values()) {
        SheetRow row = Cells.emptyRow(dates, 164, code);
        for (int i = 0; i < 2000; i++) {
          double serial = random.nextInt(61, 80_000) + random.nextInt(86_400) / 86_400.0;
          assertThat(text(display, row, serial))
              .isEqualTo(
                  poi.formatRawCellContents(serial, 164, code, dates == DateSystem.FROM_1904));
        }
      }
    } finally {
      LocaleUtil.resetUserTimeZone();
      LocaleUtil.resetUserLocale();
    }
  }

  @Test
  void ignoresTheZoneAndLocaleOfTheJvm() {
    TimeZone zone = TimeZone.getDefault();
    Locale locale = Locale.getDefault();
    TimeZone.setDefault(TimeZone.getTimeZone("Europe/Berlin"));
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      // Berlin's clocks skipped this time.
      assertThat(display(Cells.number(45382 + 2.5 / 24, "D MMM YYYY HH:MM"), "en-US"))
          .isEqualTo("31 Mar 2024 02:30");
      assertThat(display(Cells.number(1.5e20, "General"), "en-US")).isEqualTo("1.5E+20");
      assertThat(display(Cells.number(1.5, "# ?/?"), "en-US")).isEqualTo("1 1/2");
    } finally {
      TimeZone.setDefault(zone);
      Locale.setDefault(locale);
    }
  }

  private static String display(SheetRow row, String locale) {
    return Cells.text(row, "cellText", "display", "locale", locale);
  }

  private static String text(DisplayText display, SheetRow row, double value) {
    row.start(0, false);
    row.addNumber(0, 0, value);
    Utf8Builder out = new Utf8Builder();
    display.append(row, 0, out);
    return out.toString();
  }
}
