package dev.sheaf.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The command line. Each measuring JVM is handed the same words. */
record Arguments(List<String> words, boolean memory, boolean peers, Map<String, String> values) {
  private static final Set<String> COUNTS =
      Set.of("--rows", "--rounds", "--warmups", "--strings-mb");
  private static final Set<String> TEXTS = Set.of("--file", "--cases");

  static String usage() {
    return """
    Usage: benchmarks/run [memory] [ARGUMENT ...]
      --rows N        Rows of orders (300000; with memory 1000000, and a tenth of that)
      --cases A,B     Only these cases
    Speed, with the cases %s:
      --file PATH     Time this workbook of orders, not a generated one
      --warmups N     Untimed rounds (3, and none for a peer)
      --rounds N      Timed rounds (9, and at most 2 for a peer)
      --no-peers      Leave out spark-excel
    Memory, with the cases %s:
      --strings-mb N  Megabytes of distinct shared strings (600)
    """
        .formatted(String.join(", ", SpeedCase.names()), String.join(", ", MemoryCase.names()));
  }

  static Arguments parse(String... words) {
    boolean memory = words.length > 0 && words[0].equals("memory");
    boolean peers = true;
    Map<String, String> values = new LinkedHashMap<>();
    for (int i = memory ? 1 : 0; i < words.length; i++) {
      String word = words[i];
      if (word.equals("--no-peers")) {
        peers = false;
      } else {
        require(COUNTS.contains(word) || TEXTS.contains(word), "Unknown argument: " + word);
        require(i + 1 < words.length, word + " needs a value.");
        values.put(word, words[++i]);
      }
    }
    Arguments arguments = new Arguments(List.of(words), memory, peers, values);
    arguments.validate();
    return arguments;
  }

  int rows() {
    return count("--rows", memory ? 1_000_000 : 300_000);
  }

  int rounds() {
    return count("--rounds", 9);
  }

  int warmups() {
    return count("--warmups", 3);
  }

  int stringMegabytes() {
    return count("--strings-mb", 600);
  }

  Optional<Path> file() {
    return Optional.ofNullable(values.get("--file")).map(Path::of);
  }

  boolean selects(String caseName) {
    return cases().isEmpty() || cases().contains(caseName);
  }

  private List<String> cases() {
    String cases = values.get("--cases");
    return cases == null ? List.of() : List.of(cases.split(",", -1));
  }

  private int count(String name, int otherwise) {
    String value = values.get(name);
    return value == null ? otherwise : Integer.parseInt(value);
  }

  private void validate() {
    for (String name : COUNTS) {
      int least = name.equals("--warmups") ? 0 : 1;
      require(
          values.getOrDefault(name, "1").matches("\\d{1,9}") && count(name, least) >= least,
          name + " needs a whole number, at least " + least + ".");
    }
    require(
        rows() >= 10 && rows() < 1 << 20,
        "--rows must be from 10 to 1048575, which fills a sheet.");
    for (String name : cases()) {
      require(
          (memory ? MemoryCase.names() : SpeedCase.names()).contains(name),
          "Unknown case: " + name);
    }
    file().ifPresent(file -> require(Files.isRegularFile(file), "No such file: " + file));
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
