package dev.sheaf.workbook;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Collects warnings so that each kind is reported once, with its first place and a count. */
public final class Warnings {
  private Map<String, Tally> byKind = new LinkedHashMap<>();

  private static final class Tally {
    final String first;
    long count;

    Tally(String first) {
      this.first = first;
    }
  }

  /**
   * Counts one occurrence. Only the first of its kind has its message built.
   *
   * @param kind what is counted, in the plural, such as "bad cells"
   */
  public void add(String kind, Supplier<String> message) {
    Tally tally = byKind.get(kind);
    if (tally == null) {
      tally = new Tally(message.get());
      byKind.put(kind, tally);
    }
    tally.count++;
  }

  /**
   * Runs a pass that will be made again, without counting its warnings twice. Their kinds are kept
   * if it succeeds, since a workbook gives some only once.
   */
  public void rehearse(Runnable pass) {
    Map<String, Tally> counted = byKind;
    byKind = new LinkedHashMap<>();
    try {
      pass.run();
      byKind.forEach((kind, tally) -> counted.putIfAbsent(kind, new Tally(tally.first)));
    } finally {
      byKind = counted;
    }
  }

  /** Returns a message per kind and starts afresh. */
  public List<String> drain() {
    List<String> messages = new ArrayList<>();
    byKind.forEach(
        (kind, tally) ->
            messages.add(
                tally.count <= 1
                    ? tally.first
                    : tally.first + " (" + tally.count + " " + kind + " in all)"));
    byKind.clear();
    return messages;
  }
}
