package dev.sheaf.benchmarks;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;

/** The shared strings of a workbook that is being written, numbered in order of first use. */
final class StringTable {
  private final Map<String, Integer> indexes = new LinkedHashMap<>();

  int indexOf(String text) {
    return indexes.computeIfAbsent(text, unused -> indexes.size());
  }

  Set<String> texts() {
    return indexes.keySet();
  }
}
