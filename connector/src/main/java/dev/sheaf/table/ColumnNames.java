package dev.sheaf.table;

import dev.sheaf.options.ColumnNaming;
import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.Names;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Turns a header's labels into distinct names, as the options ask. */
final class ColumnNames {
  private static final Pattern BY_POSITION = Pattern.compile("([0-9]{1,6})_*");

  private final ColumnNaming naming;
  private final String prefix;
  private final boolean hasHeader;
  private final boolean isCaseSensitive;
  private final @Nullable Pattern pattern;
  private final String replacement;

  ColumnNames(Options options) {
    naming = options.get(ReadOptions.COLUMN_NAMING);
    prefix = options.get(ReadOptions.COLUMN_NAME_PREFIX);
    hasHeader = ReadOptions.headerRows(options) > 0;
    isCaseSensitive = options.get(ReadOptions.CASE_SENSITIVE);
    pattern = options.find(ReadOptions.HEADER_PATTERN).orElse(null);
    replacement = options.find(ReadOptions.HEADER_REPLACEMENT).orElse("");
  }

  /** Whether the columns of several sheets are matched by their places instead of their names. */
  static boolean combineByPosition(Options options) {
    return options.get(ReadOptions.COMBINE_BY_POSITION)
        || !options.get(ReadOptions.HEADER_IN_ALL_SHEETS);
  }

  /** Equal for names that the session cannot tell apart. */
  String key(String name) {
    return isCaseSensitive ? Names.caseKey(name) : Names.key(name);
  }

  List<String> of(List<String> labels, int width) {
    List<String> renamed = labels.stream().map(this::renamed).toList();
    return switch (naming) {
      case SHEAF -> distinct(renamed, width, prefix);
      case HADOOP_OFFICE -> counted(renamed, width);
    };
  }

  private String renamed(String label) {
    try {
      return pattern == null || label.isEmpty()
          ? label
          : pattern.matcher(label).replaceAll(replacement);
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IllegalArgumentException(
          "Option 'headerReplacement' cannot be \""
              + replacement
              + "\": $1 stands for a group of headerPattern, and \\$ for a dollar sign.",
          e);
    }
  }

  /**
   * The second use of a name ends in 2, the third in 3, passing over names that other columns have.
   */
  private List<String> counted(List<String> labels, int width) {
    Set<String> labelKeys = labels.stream().map(this::key).collect(Collectors.toSet());
    Map<String, Integer> uses = new HashMap<>();
    Set<String> taken = new HashSet<>();
    List<String> names = new ArrayList<>();
    for (int i = 0; i < width; i++) {
      String label = i < labels.size() ? labels.get(i) : "";
      String stem = label.isEmpty() ? (hasHeader ? "Col" : "c") + i : label;
      String name;
      do {
        int use = uses.merge(key(stem), 1, Integer::sum);
        name = use == 1 ? stem : stem + use;
      } while ((!name.equals(label) && labelKeys.contains(key(name))) || !taken.add(key(name)));
      names.add(name);
    }
    return names;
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
  List<String> distinct(List<String> labels, int width, String prefix) {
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
