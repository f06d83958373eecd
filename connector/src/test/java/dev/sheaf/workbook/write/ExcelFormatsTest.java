package dev.sheaf.workbook.write;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.poi.ss.usermodel.DataFormatter;
import org.apache.poi.ss.usermodel.DateUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExcelFormatsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          yyyy-MM-dd HH:mm:ss | yyyy-mm-dd hh:mm:ss
          yyyy-MM-dd'T'HH:mm:ss.SSS | yyyy-mm-dd"T"hh:mm:ss.000
          yyyy-MM-dd'T'HH:mm:ss[.SSSSSS] | yyyy-mm-dd"T"hh:mm:ss.000
          yyyy-mm-ddThh:mm:ss | yyyy-mm-dd"T"hh:mm:ss
          YYYY-MM-DD HH:mm:ss.SSS | yyyy-mm-dd hh:mm:ss.000
          EEE d MMMM | ddd d mmmm
          hh:mm a | hh:mm AM/PM
          M/d/y | m/d/yyyy
          yyyy年M月d日 | yyyy"年"m"月"d"日"
          d MMM ''yy | d mmm" '"yy
          h 'o''clock' a | h" o'clock "AM/PM
          yyyy_MM;dd | yyyy"_"mm";"dd
          """)
  void translatesSparksPatterns(String pattern, String code) {
    assertThat(ExcelFormats.ofDatePattern(pattern, "dateFormat")).isEqualTo(code);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd HH:mm:ss",
        "EEEE, d MMMM yyyy",
        "EEE d MMM yy",
        "M/d/y h:mm a",
        "dd.MM.yyyy H:mm"
      })
  void poiShowsTheCodeAsJavaShowsThePattern(String pattern) {
    LocalDateTime moment = LocalDateTime.of(2024, 3, 7, 15, 4, 9);
    String code = ExcelFormats.ofDatePattern(pattern, "dateFormat");
    assertThat(
            new DataFormatter(Locale.US)
                .formatRawCellContents(DateUtil.getExcelDate(moment), 200, code))
        .isEqualTo(DateTimeFormatter.ofPattern(pattern, Locale.US).format(moment));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-mm-dd hh:mm:ss",
        "dd/mm/yyyy",
        "[$-409]d mmm yy",
        "h:mm AM/PM",
        "DD.MM.YYYY HH:MM:SS",
        "hh:mm:ss.000",
        "m/d/yy;@",
        "mmm 'yy",
        "yyyy\\-mm",
        "[$-411]ggge\"年\"m\"月\"",
        "d/m/y"
      })
  void passesExcelsCodesThrough(String code) {
    assertThat(ExcelFormats.ofDatePattern(code, "dateFormat")).isEqualTo(code);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          yyyy-MM-dd HH:mmXXX | time zone
          YYYY-ww | week
          yyyy-DDD | day of the year
          yyyy QQ | quarter
          HH:mm a | count to 24
          HH MM/dd | month's number
          yyyy-MM-dd mm | minutes without
          HHmmssSSS | fractions
          0.00 | would not mark
          'today' | would not mark
          [h]:mm | would not mark
          h:mm AM/PM z | no part of a date
          """)
  void refusesWhatExcelCannotShow(String pattern, String cause) {
    assertThatThrownBy(() -> ExcelFormats.ofDatePattern(pattern, "dateFormat"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContainingAll("'dateFormat'", pattern, cause);
  }

  @Test
  void acceptsSoundNumberFormats() {
    List<String> codes =
        new ArrayList<>(List.of(org.apache.poi.ss.usermodel.BuiltinFormats.getAll()));
    codes.removeIf(code -> code.startsWith("reserved"));
    codes.addAll(
        List.of(
            "0 \"a;b;c;d;[\"",
            "[>=1e6]0.0,,\"M\";[Color 10]0",
            "[$€-407] #,##0.00",
            "0\\\"",
            ";;;",
            "0.0 kg"));
    codes.forEach(code -> assertThat(ExcelFormats.check(code, "numberFormat.a")).isEqualTo(code));
  }

  @Test
  void refusesNumberFormatsThatNeedARepair() {
    Map.of(
            "0 \"kg",
            "quote",
            "[Red0",
            "bracket",
            "0]",
            "bracket",
            "0;0;0;@;0",
            "5 sections",
            "0".repeat(256),
            "256 characters",
            "0\\",
            "ends in",
            "[kg]0",
            "[kg]",
            "0 days",
            "letter d",
            "0\u0001",
            "control",
            "[>1]0;[>2]0;[>3]0",
            "conditions")
        .forEach(
            (code, cause) ->
                assertThatThrownBy(() -> ExcelFormats.check(code, "numberFormat.a"))
                    .isInstanceOf(IllegalArgumentException.class)
                    .hasMessageContainingAll("'numberFormat.a'", cause));
  }
}
