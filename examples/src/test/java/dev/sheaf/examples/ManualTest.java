package dev.sheaf.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final String ALL = "dev.sheaf.examples.Page#all";

  /** Its commands take minutes. {@code .ci/run} runs the benchmarks on a tiny workbook. */
  private static final String PERFORMANCE = "docs/performance.md";

  @ParameterizedTest
  @MethodSource(ALL)
  void everyLinkLeadsToAFileAndAHeading(Page page) {
    for (String link : page.links()) {
      if (link.matches("https?://.*")) {
        continue;
      }
      String[] parts = link.split("#", 2);
      Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
      assertThat(target).as("%s in %s", link, page.name()).exists();
      if (parts.length == 2) {
        assertThat(Page.at(target).anchors()).as("%s in %s", link, page.name()).contains(parts[1]);
      }
    }
  }

  @Test
  void theReadmeLeadsToEveryTopic() throws IOException {
    assertThat(Page.all())
        .map(Page::name)
        .filteredOn(name -> name.matches("docs/[^/]+"))
        .isNotEmpty()
        .isSubsetOf(new Page("README.md").links());
  }

  @Test
  void everyVersionIsTheProjects() throws IOException {
    Pattern version = Pattern.compile("(?<=sheaf-)\\d\\S*(?=\\.jar)|(?<=<version>)[^<]+");

    assertThat(Page.all().stream().flatMap(page -> version.matcher(page.text()).results()))
        .map(MatchResult::group)
        .containsOnly(System.getProperty("sheaf.version"));
  }

  @Test
  void everyPageWithASnippetThatIsNotMarkedUntestedIsRun() throws IOException {
    List<String> run =
        Arrays.stream(SnippetsIT.class.getDeclaredMethods())
            .map(test -> test.getAnnotation(DisplayName.class))
            .filter(Objects::nonNull)
            .map(DisplayName::value)
            .toList();

    assertThat(Page.all())
        .as("Give the page a test in SnippetsIT, or start each snippet with a comment 'Untested'")
        .filteredOn(page -> !page.snippets().isEmpty() && !page.name().equals(PERFORMANCE))
        .map(Page::name)
        .containsExactlyInAnyOrderElementsOf(run);
  }
}
