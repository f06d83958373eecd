package dev.sheaf.table;

import dev.sheaf.workbook.Utf8;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Names for columns, and how names are compared. */
final class Names {
  private static final Pattern BY_POSITION = Pattern.compile("([0-9]{1,6})_*");

  private Names() {}

  /** Equal for names that differ only in case, edge spaces or how their accents are encoded. */
  static String key(String name) {
    // Going through upper case joins the Turkish dotless i and the Greek final sigma with their
    // kin,
    // as Spark's own comparison of column names does.
    return Normalizer.normalize(Utf8.trim(name), Normalizer.Form.NFC)
        .codePoints()
        .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }

  /** The position that a made-up name such as {@code _c7} stands for, or -1. */
  static int position(String name, String prefix) {
    Matcher matcher =
        BY_POSITION.matcher(name.startsWith(prefix) ? name.substring(prefix.length()) : "");
    return matcher.matches() ? Integer.parseInt(matcher.group(1)) : -1;
  }

  /**
   * A distinct name for each column. A column's name does not depend on the width, so a scan that
   * has seen only the top of a sheet agrees with inference that saw all of it.
   */
  static List<String> of(List<String> labels, int width, String prefix) {
    Map<String, Integer> uses = new HashMap<>();
    labels.forEach(label -> uses.merge(key(label), 1, Integer::sum));
    Set<String> taken = new HashSet<>(uses.keySet());
    List<String> names = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String label = i < labels.size() ? labels.get(i) : "";
      if (!label.isEmpty() && uses.getOrDefault(key(label), 0) == 1) {
        names.add(label);
        continue;
      }
      StringBuilder name = new StringBuilder(label.isEmpty() ? prefix : label).append(i);
      while (!taken.add(key(name.toString()))) {
        name.append('_');
      }
      names.add(name.toString());
    }
    return names;
  }
}
