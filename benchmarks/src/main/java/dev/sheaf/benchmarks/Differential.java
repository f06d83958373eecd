package dev.sheaf.benchmarks;

import dev.sheaf.benchmarks.GridRun.Result;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * The launcher behind {@code benchmarks/differential}. It fails on any difference that the
 * migration page does not name.
 */
public final class Differential {
  private Differential() {}

  public static void main(String[] words)
      throws IOException, InterruptedException, ExecutionException, ClassNotFoundException {
    EverydaySheet.write(GridRun.everydaySheet());
    Path folder = Path.of(words[0]).toAbsolutePath();
    ExecutorService both = Executors.newCachedThreadPool();
    boolean ran = true;
    for (Future<Boolean> run :
        both.invokeAll(List.of(grid(Jvm.SPARK_EXCEL, folder), grid(Jvm.SHEAF, folder)))) {
      ran &= run.get();
    }
    System.exit(ran && report() ? 0 : 1);
  }

  private static Callable<Boolean> grid(Jvm jvm, Path folder) {
    return () -> jvm.run("1g", GridRun.class, jvm + " " + folder, Arguments.parse());
  }

  static boolean report() throws IOException, ClassNotFoundException {
    Result[] theirs = results(Jvm.SPARK_EXCEL);
    Result[] ours = results(Jvm.SHEAF);
    String page = Files.readString(Jvm.root().resolve("docs/migration/spark-excel.md"));
    Map<String, Integer> counts = new TreeMap<>();
    int same = 0;
    int unexplained = 0;
    for (int i = 0; i < theirs.length; i++) {
      Set<String> names = Differences.between(theirs[i], ours[i]);
      if (names.isEmpty()) {
        same++;
        continue;
      }
      System.out.println(theirs[i].read() + ": " + String.join("; ", names));
      if (names.stream().allMatch(name -> page.contains("\n| " + name + " |"))) {
        names.forEach(name -> counts.merge(name, 1, Integer::sum));
      } else {
        unexplained++;
      }
    }
    System.out.printf(
        "%n%d reads: %d the same, %d with documented differences %s, %d unexplained%n",
        theirs.length, same, theirs.length - same - unexplained, counts, unexplained);
    return unexplained == 0;
  }

  private static Result[] results(Jvm jvm) throws IOException, ClassNotFoundException {
    try (ObjectInputStream in =
        new ObjectInputStream(Files.newInputStream(GridRun.resultsOf(jvm)))) {
      return (Result[]) in.readObject();
    }
  }
}
