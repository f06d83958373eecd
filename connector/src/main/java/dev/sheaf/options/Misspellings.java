package dev.sheaf.options;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;

/** Finds unknown option names that are a slip away from a known one. */
final class Misspellings {
  private Misspellings() {}

  /** One warning per near miss. Names far from any known one may be meant for Spark or Hadoop. */
  static List<String> warnings(Set<String> given, List<String> known) {
    List<String> warnings = new ArrayList<>();
    for (String name : given) {
      String closest =
          Collections.min(known, Comparator.comparingInt(candidate -> distance(name, candidate)));
      int distance = distance(name, closest);
      if (distance > 0 && distance <= (name.length() <= 4 ? 1 : 2)) {
        warnings.add("Unknown option '" + name + "' is ignored. Did you mean '" + closest + "'?");
      }
    }
    return warnings;
  }

  /**
   * Insertions, deletions, replacements and swaps of neighbours between two names, ignoring case.
   */
  private static int distance(String first, String second) {
    String a = first.toLowerCase(Locale.ROOT);
    String b = second.toLowerCase(Locale.ROOT);
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
