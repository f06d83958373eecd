package dev.sheaf.benchmarks;

import dev.sheaf.benchmarks.GridRun.Result;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/**
 * The launcher behind {@code benchmarks/differential}. It fails on any difference that the
 * migration page does not name.
 */
public final class Differential {
  private Differential() {}

  public static void main(String[] words) throws IOException {
    EverydaySheet.write(GridRun.everydaySheet());
    File folder = new File(words[0]).getAbsoluteFile();
    CompletableFuture<List<Result>> theirs =
        CompletableFuture.supplyAsync(() -> results(Jvm.SPARK_EXCEL, folder));
    List<Result> ours = results(Jvm.SHEAF, folder);
    System.exit(report(theirs.join(), ours) ? 0 : 1);
  }

  private static List<Result> results(Jvm jvm, File folder) {
    return jvm.withSpark("1g", spark -> GridRun.readAll(spark, folder));
  }

  private static boolean report(List<Result> theirs, List<Result> ours) throws IOException {
    String page = Files.readString(Jvm.root().resolve("docs/migration/spark-excel.md"));
    Map<String, Integer> counts = new TreeMap<>();
    int same = 0;
    int unexplained = 0;
    for (int i = 0; i < theirs.size(); i++) {
      Set<String> names = Differences.between(theirs.get(i), ours.get(i));
      if (names.isEmpty()) {
        same++;
        continue;
      }
      System.out.println(theirs.get(i).read() + ": " + String.join("; ", names));
      if (names.stream().allMatch(name -> page.contains("\n| " + name + " |"))) {
        names.forEach(name -> counts.merge(name, 1, Integer::sum));
      } else {
        unexplained++;
      }
    }
    System.out.printf(
        "%n%d reads: %d the same, %d with documented differences %s, %d unexplained%n",
        theirs.size(), same, theirs.size() - same - unexplained, counts, unexplained);
    return unexplained == 0;
  }
}
