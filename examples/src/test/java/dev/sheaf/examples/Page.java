package dev.sheaf.examples;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown file of the manual, named by its path from the project's root. */
record Page(String name) {
  static final Path ROOT = Path.of(System.getProperty("sheaf.root")).normalize();

  private static final Pattern FENCED = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
  private static final Pattern LINK = Pattern.compile("]\\(([^)\\s]+)\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  /** A fenced block. */
  record Snippet(String language, String text) {
    private static final Pattern UNTESTED = Pattern.compile("(#|//|--|<!--) Untested\\b");

    boolean isMarkedUntested() {
      return UNTESTED.matcher(text).lookingAt();
    }
  }

  static List<Page> all() throws IOException {
    try (Stream<Path> top = Files.list(ROOT);
        Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
      return Stream.concat(top, docs)
          .filter(file -> file.toString().endsWith(".md"))
          .sorted()
          .map(Page::at)
          .toList();
    }
  }

  static Page at(Path file) {
    return new Page(ROOT.relativize(file.normalize()).toString().replace('\\', '/'));
  }

  Path file() {
    return ROOT.resolve(name);
  }

  String text() {
    try {
      return Files.readString(file()).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The snippets that a reader may take to be tested. */
  List<Snippet> snippets() {
    return FENCED
        .matcher(text())
        .results()
        .map(block -> new Snippet(block.group(1), block.group(2)))
        .filter(snippet -> !snippet.isMarkedUntested())
        .toList();
  }

  List<String> links() {
    String withoutCode = prose().replaceAll("`[^`\n]*`", "");
    return LINK.matcher(withoutCode).results().map(link -> link.group(1)).toList();
  }

  /** The headings as GitHub names them in links. */
  List<String> anchors() {
    Map<String, Integer> seen = new HashMap<>();
    return HEADING
        .matcher(prose())
        .results()
        .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N}_ -]", "").replace(' ', '-'))
        .map(
            anchor -> {
              int earlier = seen.merge(anchor, 1, Integer::sum) - 1;
              return earlier == 0 ? anchor : anchor + "-" + earlier;
            })
        .toList();
  }

  private String prose() {
    return FENCED.matcher(text()).replaceAll("");
  }
}
