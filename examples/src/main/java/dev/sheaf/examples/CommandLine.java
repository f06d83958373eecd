package dev.sheaf.examples;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** Turns the words of a command line into what Spark's readers take. */
final class CommandLine {
  private static final Pattern GLOB_CHARACTER = Pattern.compile("[\\\\*?\\[\\]{}]");

  private CommandLine() {}

  /** Spark takes every path as a glob, which would miss a file called {@code report[1].xlsx}. */
  static String path(String word) {
    File file = new File(word);
    if (!file.exists()) {
      return word;
    }
    return GLOB_CHARACTER.matcher(file.getAbsolutePath()).replaceAll("\\\\$0");
  }

  /** Options given as {@code name=value}. */
  static Map<String, String> options(List<String> words) {
    Map<String, String> options = new LinkedHashMap<>();
    for (String word : words) {
      int equals = word.indexOf('=');
      if (equals < 1) {
        throw new IllegalArgumentException(
            "'" + word + "' is not an option. Write option=value, such as inferSchema=true.");
      }
      options.put(word.substring(0, equals), word.substring(equals + 1));
    }
    return options;
  }
}
