package dev.sheaf.workbook.delimited;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.univocity.parsers.csv.CsvWriter;
import com.univocity.parsers.csv.CsvWriterSettings;
import dev.sheaf.testing.Opened;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DelimitedTest {
  @ParameterizedTest
  @ValueSource(strings = {"\t", ",", ";", "|"})
  void findsTheSeparatorBelowTitles(String separator) {
    for (String end : List.of("\n", "\r\n", "\r")) {
      Opened file =
          Opened.xls(
              ("Sales, by day"
                      + end
                      + end
                      + "PK~b~c"
                      + end
                      + " 007 ~~\"x~\"\"y\"\"\""
                      + end
                      + "1~2~3")
                  .replace("~", separator));
      assertThat(file.rows()).endsWith("3:PK|b|c", "4: 007 ||x" + separator + "\"y\"", "5:1|2|3");
      assertThat(file.warnings()).doesNotContain("quote");
    }
  }

  @Test
  void aLineOfSpacesIsNoRowAmongSeveralColumns() {
    assertThat(Opened.xls("a\tb\n1\t2\n   \n \t\n3\t4\n  ").rows())
        .containsExactly("1:a|b", "2:1|2", "4: ", "5:3|4");
    assertThat(Opened.xls("a\n \nb\n").rows()).containsExactly("1:a", "2: ", "3:b");
  }

  @Test
  void decimalCommasAreNoSeparators() {
    Opened file = Opened.xls("PK;b\n1,5;2,5\n3,5;4,5\n");
    assertThat(file.rows()).containsExactly("1:PK|b", "2:1,5|2,5", "3:3,5|4,5");
    assertThat(file.warnings()).isEmpty();
  }

  @Test
  void aSepLineIsObeyedAndTheOptionOverridesAll() {
    assertThat(Opened.xls("sep=^\r\na,b^c\n").rows()).containsExactly("1:a,b|c");
    assertThat(Opened.xls("a,b::c:d\n", "delimiter", "::").rows()).containsExactly("1:a,b|c:d");
  }

  @Test
  void doubtAboutTheSeparatorIsReported() {
    Opened column = Opened.xls("name\nAnn\nBob\nDoe, Jane\n");
    assertThat(column.rows()).endsWith("4:Doe, Jane");
    assertThat(column.warnings()).contains("a.xls", "delimiter");
    assertThat(Opened.xls("name\nRoe, Jo\nDoe, Jane\n").warnings())
        .contains("split at ','", "delimiter");
  }

  @Test
  void formulasThatOnlyGuardTextAreThatText() {
    assertThat(Opened.xls("=\"007\",\"=\"\"08\"\"\",=\"a,b\",=1+1\n\u001A").rows())
        .containsExactly("1:007|08|a,b|=1+1");
  }

  @Test
  void aStrayQuoteKeepsToItsField() {
    Opened file = Opened.xls("a\tb\n\"open\t1\n5\" nail\t2\n\"x\"\t3\n4\t\"cut");
    assertThat(file.rows())
        .containsExactly("1:a|b", "2:\"open|1", "3:5\" nail|2", "4:x|3", "5:4|\"cut");
    assertThat(file.warnings()).contains("Sheet1!A2", "2 stray quotes");
  }

  @Test
  void twoStrayQuotesThatPairUpAreReported() {
    Opened pair = Opened.xls("a\tb\n\"open\t1\nnail 5\"\t2\n");
    assertThat(pair.rows()).hasSize(2);
    assertThat(pair.warnings()).contains("Sheet1!A2", "look like rows");
    Opened note = Opened.xls("a\tb\n\"two\r\nlines\"\t1\n");
    assertThat(note.rows()).endsWith("2:two\r\nlines|1");
    assertThat(note.warnings()).isEmpty();
  }

  @Test
  void readsWhatUnivocityWrites() {
    Random random = new Random(1);
    StringWriter text = new StringWriter();
    CsvWriterSettings settings = new CsvWriterSettings();
    settings.trimValues(false);
    settings.setNormalizeLineEndingsWithinQuotes(false);
    settings.setQuoteEscapingEnabled(true);
    CsvWriter writer = new CsvWriter(text, settings);
    List<String> expected = new ArrayList<>();
    for (int row = 1; row <= 5000; row++) {
      List<String> cells = new ArrayList<>();
      for (int column = 0; column < 4; column++) {
        cells.add(
            random
                .ints(1 + random.nextInt(30), 0, 9)
                .mapToObj(List.of("a", "1", " ", ",", "\"", "\n", "é", "😀", ";")::get)
                .collect(Collectors.joining()));
      }
      writer.writeRow(cells);
      expected.add(row + ":" + String.join("|", cells));
    }
    writer.close();
    assertThat(Opened.xls(text.toString(), "delimiter", ",").rows()).isEqualTo(expected);
  }

  @Test
  void aRecordPastTheLimitIsRefused() {
    assertThatThrownBy(
            () -> Opened.xls("a,b\n" + "x".repeat(200) + ",1", "maxTextBytes", "100").rows())
        .hasMessageContainingAll("a.xls", "limit", "maxTextBytes");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void unicodeIsFoundWithAndWithoutAMark(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      Opened file =
          Opened.of("a.xls", (mark + "id\tné\n1\t東京😀\n").getBytes(Charset.forName(charset)));
      assertThat(file.rows()).containsExactly("1:id|né", "2:1|東京😀");
      assertThat(file.warnings()).isEmpty();
    }
  }

  @Test
  void aCodePageIsNoticedHoweverLateItShows() {
    byte[] text = ("a\tb\n".repeat(100_000) + "é\t€").getBytes(Charset.forName("windows-1252"));
    Opened guessed = Opened.of("a.xls", text);
    assertThat(guessed.rows()).endsWith("100001:é|€");
    assertThat(guessed.warnings()).contains("windows-1252", "charset");
    Opened given = Opened.of("a.xls", text, "charset", "windows-1251");
    assertThat(given.rows()).endsWith("100001:й|Ђ");
    assertThat(given.warnings()).isEmpty();
    Opened wrong = Opened.of("a.xls", text, "charset", "UTF-8");
    assertThat(wrong.rows()).endsWith("100001:\uFFFD|\uFFFD");
    assertThat(wrong.warnings()).contains("offset 400000", "charset", "2 characters");
  }
}
