package dev.sheaf.compat;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.failure;
import static dev.sheaf.testing.Sparks.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.xssf.eventusermodel.ReadOnlySharedStringsTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.xml.sax.SAXException;

class PhoneticRunsTest {
  private static final String GUIDED =
      "<t>漢字</t><rPh sb='0' eb='2'><t>カンジ</t></rPh><phoneticPr fontId='1'/>";
  private static final List<String> ITEMS =
      List.of(
          "<t>plain</t>",
          GUIDED,
          "<r><t>東京</t></r><r><t>都</t></r><rPh><t>トウキョウ</t></rPh><rPh><t>ト</t></rPh>",
          "<t/><rPh><t>ア</t></rPh>",
          "<t>a</t><rPh><t/></rPh><rPh><t>b&amp;c</t></rPh>");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void sharedAndInlineStringsAreAsPoiReadsThem(boolean included) throws IOException, SAXException {
    String table =
        Xlsx.root(
            "sst",
            ITEMS.stream().map(item -> "<si>" + item + "</si>").collect(Collectors.joining()));
    var poi =
        new ReadOnlySharedStringsTable(new ByteArrayInputStream(table.getBytes(UTF_8)), included);
    Object[][] cells = new Object[ITEMS.size()][];
    List<String> expected = new ArrayList<>();
    for (int i = 0; i < cells.length; i++) {
      cells[i] = Xlsx.row(new Xlsx.Raw("t=\"s\"", "<v>" + i + "</v>"), inline(ITEMS.get(i)), i);
      String text = poi.getItemAt(i).getString();
      expected.add(text + "|" + text + "|" + i);
    }
    String file = Xlsx.of(cells).part("xl/sharedStrings.xml", table).save(folder.resolve("a.xlsx"));
    assertThat(
            rows(
                excel(
                        "header",
                        "false",
                        "treatEmptyValuesAsNulls",
                        "false",
                        "includePhoneticRuns",
                        String.valueOf(included))
                    .load(file)))
        .isEqualTo(expected)
        .contains(included ? "漢字 カンジ|漢字 カンジ|1" : "漢字|漢字|1");
  }

  private static Xlsx.Raw inline(String item) {
    return new Xlsx.Raw("t=\"inlineStr\"", "<is>" + item + "</is>");
  }

  @Test
  void formulasAreNotCalculatedFromGuidedText() {
    String file = Xlsx.of(Xlsx.row(inline(GUIDED))).save(folder.resolve("a.xlsx"));
    assertThat(
            failure(
                () -> excel("includePhoneticRuns", "true", "evaluateFormulas", "true").load(file)))
        .contains("cannot both be true");
  }
}
