package dev.sheaf.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Holds {@code docs/options.md} to the declarations. With {@code -Dsheaf.updateDocs} it rewrites
 * the tables.
 */
class OptionReferenceTest {
  private static final Path PAGE = Path.of(System.getProperty("sheaf.root"), "docs", "options.md");

  @Test
  void readOptionsAreDocumentedAsDeclared() throws IOException {
    check("Reading", ReadOptions.all());
  }

  @Test
  void writeOptionsAreDocumentedAsDeclared() throws IOException {
    check("Writing", WriteOptions.all());
  }

  @Test
  void fixedWidthOptionsAreDocumentedAsDeclared() throws IOException {
    check("Fixed-width text", FixedWidthOptions.all());
  }

  @Test
  void everyDefaultIsValid() {
    assertThat(ReadOptions.all())
        .filteredOn(option -> option.defaultText() != null)
        .isNotEmpty()
        .allSatisfy(option -> assertThat(option.parse(option.defaultText())).isNotNull());
  }

  private static void check(String heading, List<Option<?>> options) throws IOException {
    String table =
        options.stream()
            .map(OptionReferenceTest::line)
            .collect(Collectors.joining("", "| Option | Default | Meaning |\n|---|---|---|\n", ""));
    String page = Files.readString(PAGE).replace("\r\n", "\n");
    Matcher section =
        Pattern.compile("(?ms)^## " + heading + "\n.*?^((?:\\|[^\n]*\n)+)").matcher(page);
    assertThat(section.find()).as("a table under " + heading).isTrue();
    if (System.getProperty("sheaf.updateDocs") != null) {
      Files.writeString(
          PAGE, page.substring(0, section.start(1)) + table + page.substring(section.end(1)));
    } else {
      assertThat(section.group(1))
          .as("run with -Dsheaf.updateDocs to rewrite the table")
          .isEqualTo(table);
    }
  }

  private static String line(Option<?> option) {
    String names =
        option.spellings().stream().map(name -> "`" + name + "`").collect(Collectors.joining(", "));
    String byDefault = option.defaultText() == null ? "" : "`" + option.defaultText() + "`";
    return "| " + names + " | " + byDefault + " | " + option.helpText() + " |\n";
  }
}
