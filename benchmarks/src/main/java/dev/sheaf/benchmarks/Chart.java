package dev.sheaf.benchmarks;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Collects figures and draws them as bars in SVG. There is no background, and the colours read on
 * white and on black.
 */
final class Chart {
  private static final int WIDTH = 760;
  private static final int GROUP_X = 8;
  private static final int BAR_X = 300;
  private static final int LONGEST_BAR = 400;
  private static final int LINE = 18;
  private static final int GAP = 10;
  private static final String TEXT = "#777f88";
  private static final String OWN = "#2f81f7";
  private static final String BASELINE = "#8b949e";
  private static final String PEER = "#d9822b";

  private record Bar(String label, String colour, double floors) {}

  private final Map<String, Map<Tool, Bar>> jobs = new LinkedHashMap<>();
  private final List<Bar> core = new ArrayList<>();

  void addJob(String job, Tool tool, Figure figure) {
    String colour =
        switch (tool) {
          case SHEAF -> OWN;
          case CSV -> BASELINE;
          case SPARK_EXCEL -> PEER;
        };
    jobs.computeIfAbsent(job.replace("`", ""), unused -> new EnumMap<>(Tool.class))
        .put(tool, new Bar(tool.title(), colour, figure.floors()));
  }

  void addCore(CoreReader reader, Figure figure) {
    core.add(new Bar(reader.title(), reader.isSheaf() ? OWN : PEER, figure.floors()));
  }

  String svg(int rows) {
    Drawing drawing = new Drawing();
    Map<String, Collection<Bar>> byJob = new LinkedHashMap<>();
    jobs.forEach((job, bars) -> byJob.put(job, bars.values()));
    if (!jobs.isEmpty()) {
      drawing.panel("In Spark: wall time in floors, lower is better", byJob);
    }
    if (!core.isEmpty()) {
      drawing.panel("Without Spark, on a scale of its own", Map.of("Every cell", core));
    }
    return drawing.finish(
        "A floor is the time to inflate the workbook. "
            + Markdown.count(rows)
            + " rows by "
            + Order.HEADER.size()
            + " columns. "
            + Markdown.machine()
            + ".");
  }

  /** The elements so far, from the top down. */
  private static final class Drawing {
    private final StringBuilder elements = new StringBuilder();
    private int y;

    void panel(String heading, Map<String, Collection<Bar>> groups) {
      double most =
          groups.values().stream()
              .flatMap(Collection::stream)
              .mapToDouble(Bar::floors)
              .max()
              .orElseThrow();
      y += LINE;
      text(GROUP_X, "font-size=\"15\" font-weight=\"bold\"", heading);
      y += LINE + GAP;
      groups.forEach(
          (group, bars) -> {
            text(GROUP_X, "font-weight=\"bold\"", group);
            bars.forEach(bar -> bar(bar, Math.max(1, Math.round(bar.floors / most * LONGEST_BAR))));
            y += GAP;
          });
    }

    String finish(String caption) {
      text(GROUP_X, "font-size=\"12\"", caption);
      return String.format(
          Locale.ROOT,
          """
          <svg xmlns="http://www.w3.org/2000/svg" width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" \
          font-family="Helvetica, Arial, sans-serif" font-size="13" fill="%3$s" role="img">
          <title>Wall time of Sheaf and its peers</title>
          %4$s</svg>
          """,
          WIDTH,
          y + GAP,
          TEXT,
          elements);
    }

    private void bar(Bar bar, long length) {
      text(BAR_X - 8, "text-anchor=\"end\"", bar.label);
      elements.append(
          String.format(
              Locale.ROOT,
              "<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"14\" fill=\"%s\"/>\n",
              BAR_X,
              y - 12,
              length,
              bar.colour));
      text(
          BAR_X + length + 6,
          bar.colour.equals(OWN) ? "font-weight=\"bold\" fill=\"" + OWN + "\"" : "",
          Markdown.decimal(bar.floors));
      y += LINE;
    }

    private void text(long x, String attributes, String content) {
      elements.append(
          String.format(
              Locale.ROOT,
              "<text x=\"%d\" y=\"%d\" %s>%s</text>\n",
              x,
              y,
              attributes,
              XlsxWriter.escape(content)));
    }
  }
}
