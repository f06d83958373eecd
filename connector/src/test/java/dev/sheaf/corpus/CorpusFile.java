package dev.sheaf.corpus;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/**
 * A real workbook, and what two other programs agree that it holds.
 *
 * @param name its path within the corpus
 */
record CorpusFile(String name, Path path) {
  private static final String EXPECTED = ".expected.jsonl.gz";
  private static final ObjectMapper JSON = new ObjectMapper();

  /** The first line of an expected file describes the workbook, and each other line a cell. */
  record Expected(JsonNode workbook, List<JsonNode> cells) {}

  static List<CorpusFile> allIn(Path corpus) throws IOException {
    Path root = corpus.toRealPath();
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .filter(name -> name.endsWith(EXPECTED))
          .map(name -> name.substring(0, name.length() - EXPECTED.length()))
          .sorted()
          .map(name -> new CorpusFile(name, root.resolve(name)))
          .toList();
    }
  }

  FileKind kind() {
    try {
      return FileKind.of(Files.readAllBytes(path));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Expected expected() {
    try (InputStream in = new GZIPInputStream(Files.newInputStream(Path.of(path + EXPECTED)))) {
      List<JsonNode> lines = JSON.readerFor(JsonNode.class).<JsonNode>readValues(in).readAll();
      return new Expected(lines.get(0), lines.subList(1, lines.size()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
