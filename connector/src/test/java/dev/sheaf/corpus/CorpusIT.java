package dev.sheaf.corpus;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** Real workbooks, read through Spark with the shipped jar and compared cell by cell. */
class CorpusIT {
  /** The files that are not fully right, each with its cause. */
  private static final Map<String, String> KNOWN_DIFFERENCES = Map.of();

  @Test
  void realWorkbooksGiveTheirExpectedCells() throws IOException {
    assumeTrue(
        System.getProperty("sheaf.sparkVersion", "3.5").startsWith("3.5"),
        "one Spark version is enough");
    String corpus = System.getProperty("sheaf.corpus", "");
    assumeTrue(!corpus.isEmpty() && Files.isDirectory(Path.of(corpus)), "the corpus is absent");
    List<CorpusFile> files = CorpusFile.allIn(Path.of(corpus));
    assertThat(files.stream().map(CorpusFile::kind).distinct())
        .containsExactlyInAnyOrder(FileKind.values());

    Map<String, String> wrong = new ConcurrentSkipListMap<>();
    files.parallelStream()
        .forEach(
            file -> {
              List<String> differences = Comparison.differences(file);
              if (!differences.isEmpty()) {
                wrong.put(
                    file.name(), differences.size() + " differences, first " + differences.get(0));
              }
            });

    String report =
        wrong.entrySet().stream().map(Object::toString).collect(Collectors.joining("\n"));
    assertThat(wrong.keySet())
        .as("of %d files, these differ:%n%s%n", files.size(), report)
        .containsExactlyInAnyOrderElementsOf(KNOWN_DIFFERENCES.keySet());
    assertThat(1 - (double) wrong.size() / files.size())
        .as("the share that is fully right")
        .isGreaterThanOrEqualTo(0.995);
  }
}
