package dev.sheaf.workbook.properties;

import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.ReadContext;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The options {@code propertyFilter.<name>}, held against the properties of one file. */
public final class PropertyFilter {
  /** ISO 8601, then the two spellings that HadoopOffice's filters are written for. */
  private static final List<DateTimeFormatter> MOMENTS =
      List.of(
          DateTimeFormatter.ISO_INSTANT,
          DateTimeFormatter.ofPattern("hh:mm:ss dd.MM.yyyy", Locale.US),
          DateTimeFormatter.ofPattern("EEE MMM dd HH:mm:ss zzz yyyy", Locale.US));

  private final ReadContext context;
  private final Map<String, Pattern> wanted;
  private final Set<String> applicable = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
  private final Set<String> matched = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

  public PropertyFilter(ReadContext context) {
    this.context = context;
    wanted = context.options().family(ReadOptions.PROPERTY_FILTER);
  }

  public boolean isSet() {
    return !wanted.isEmpty();
  }

  /** Notes the properties that the file's format has, whether or not the file sets them. */
  void expect(Predicate<String> formatHas) {
    wanted.keySet().stream().filter(formatHas).forEach(applicable::add);
  }

  void see(String name, String value) {
    Pattern pattern = wanted.get(name);
    if (pattern != null && pattern.matcher(value).matches()) {
      matched.add(name);
    }
  }

  void see(String name, Instant moment) {
    ZoneId zone = context.options().find(ReadOptions.TIME_ZONE).orElse(ZoneOffset.UTC);
    MOMENTS.forEach(format -> see(name, format.format(moment.atZone(zone))));
  }

  /** Whether the file is to be read, going by the properties that have been seen. */
  public boolean passes() {
    List<String> others =
        wanted.keySet().stream().filter(name -> !applicable.contains(name)).toList();
    if (!others.isEmpty()) {
      context
          .warnings()
          .add(
              "files that a property filter does not apply to",
              () ->
                  context.place()
                      + ": this kind of file has no properties named "
                      + others
                      + ", so propertyFilter does not test them. Check the names.");
    }
    return applicable.isEmpty()
        || (context.options().get(ReadOptions.PROPERTY_FILTER_NEEDS_ALL)
            ? matched.containsAll(applicable)
            : applicable.stream().anyMatch(matched::contains));
  }
}
