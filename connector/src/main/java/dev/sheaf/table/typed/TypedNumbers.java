package dev.sheaf.table.typed;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Numbers typed as text. */
public final class TypedNumbers {
  private static final Pattern PLAIN =
      Pattern.compile(
          "[+-]?(?:[0-9]{1,400}(?:\\.[0-9]{0,400})?|\\.[0-9]{1,400})(?:[eE][+-]?[0-9]{1,3})?");

  private final Map<String, Double> nonFinite = new HashMap<>();

  public TypedNumbers(Options options) {
    nonFinite.put(options.get(ReadOptions.NAN_VALUE), Double.NaN);
    nonFinite.put(options.get(ReadOptions.POSITIVE_INF), Double.POSITIVE_INFINITY);
    nonFinite.put(options.get(ReadOptions.NEGATIVE_INF), Double.NEGATIVE_INFINITY);
  }

  /** The number that trimmed text spells, or null. */
  public @Nullable BigDecimal parse(String text) {
    return PLAIN.matcher(text).matches() ? new BigDecimal(text) : null;
  }

  /** NaN or an infinity, if the text is the word for one. */
  public @Nullable Double nonFinite(String text) {
    return nonFinite.get(text);
  }
}
