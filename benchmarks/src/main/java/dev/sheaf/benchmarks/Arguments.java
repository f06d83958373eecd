package dev.sheaf.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The command line. */
final class Arguments {
  private static final Set<String> COUNTS =
      Set.of("--rows", "--rounds", "--warmups", "--strings-mb");
  private static final Set<String> TEXTS = Set.of("--file", "--cases", "--read", "--chart");

  private final boolean memory;
  private final Map<String, String> values = new HashMap<>();
  private boolean peers = true;
  private @Nullable Orders orders;

  Arguments(String... words) {
    memory = words.length > 0 && words[0].equals("memory");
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
    validate();
  }

  static String usage() {
    return """
    Usage: benchmarks/run [memory] [ARGUMENT ...]
      --rows N        Rows of orders (300000; with memory 1000000, and a tenth of that)
      --cases A,B     Only these cases
    Speed. A line of cases is a table, and its first case stands for all of it:
        %s
      --warmups N     Untimed rounds (5). For reads and shapes, each adds %s small queries
      --rounds N      Timed rounds (9). Long jobs take fewer of both
      --no-peers      Leave out spark-excel
      --read WAY      How the shapes are read: schema, strings or infer (strings)
      --file PATH     Time this workbook of orders, not a generated one
      --chart PATH    Draw the figures of reads, write and core as SVG
    Memory, with the cases %s:
      --strings-mb N  Megabytes of distinct shared strings (600)
    """
        .formatted(
            Benchmarks.speedCases().stream()
                .map(cases -> String.join(", ", cases))
                .collect(Collectors.joining("\n    ")),
            PlannerWarmup.QUERIES_PER_ROUND,
            String.join(", ", MemoryRun.CASES));
  }

  boolean memory() {
    return memory;
  }

  boolean peers() {
    return peers;
  }

  int rows() {
    return count("--rows", memory ? 1_000_000 : 300_000);
  }

  Orders orders() {
    if (orders == null) {
      orders = path("--file").map(Orders::readFrom).orElseGet(() -> Orders.generated(rows()));
    }
    return orders;
  }

  Rounds rounds() {
    return new Rounds(count("--warmups", 5), count("--rounds", 9), 1);
  }

  /** Its jobs are so long that their check is warm-up enough. */
  Rounds sparkExcelRounds() {
    return rounds().atMost(0, 2);
  }

  Read shapeRead() {
    String name = values.getOrDefault("--read", Read.STRINGS.caseName());
    return Read.WHOLE.stream()
        .filter(read -> read.caseName().equals(name))
        .findFirst()
        .orElseThrow(
            () -> new IllegalArgumentException("--read must be schema, strings or infer."));
  }

  int stringMegabytes() {
    return count("--strings-mb", 600);
  }

  Optional<Path> chart() {
    return path("--chart");
  }

  /** Whether any of these cases is to run. */
  boolean selects(List<String> names) {
    return cases().isEmpty() || !Collections.disjoint(cases(), names);
  }

  private List<String> cases() {
    String cases = values.get("--cases");
    return cases == null ? List.of() : List.of(cases.split(",", -1));
  }

  private Optional<Path> path(String name) {
    return Optional.ofNullable(values.get(name)).map(text -> Path.of(text).toAbsolutePath());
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
        rows() >= 100 && rows() < 1 << 20,
        "--rows must be from 100 to 1048575, which fills a sheet.");
    List<String> known =
        memory ? MemoryRun.CASES : Benchmarks.speedCases().stream().flatMap(List::stream).toList();
    cases().forEach(name -> require(known.contains(name), "Unknown case: " + name));
    shapeRead();
    path("--file").ifPresent(file -> require(Files.isRegularFile(file), "No such file: " + file));
    chart()
        .ifPresent(
            file -> {
              require(
                  !Files.isDirectory(file) && Files.isDirectory(file.resolveSibling(".")),
                  "--chart needs a file in a folder that exists.");
              require(
                  !memory
                      && (selects(ReadRun.CASES) || selects(List.of(WriteRun.CASE, CoreRun.CASE))),
                  "--chart needs a case of reads, write or core.");
            });
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new IllegalArgumentException(message);
    }
  }
}
