package dev.sheaf.table.infer;

import dev.sheaf.options.Options;
import dev.sheaf.options.ReadOptions;
import dev.sheaf.workbook.SheetRow;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.spark.sql.types.DataType;

/** The part of the data that inference reads, and how a read finds that it misled. */
public final class Sample {
  private final CellKinds kinds;

  public Sample(Options options) {
    kinds = new CellKinds(options, false);
  }

  /** The settings that would make inference read more. Empty if it reads all. */
  public static Optional<String> widening(Options options) {
    List<String> steps = new ArrayList<>();
    if (options.has(ReadOptions.EXCERPT_SIZE)) {
      steps.add("a larger excerptSize");
    }
    if (options.get(ReadOptions.SAMPLING_RATIO) < 1) {
      steps.add("samplingRatio=1");
    }
    return steps.isEmpty() ? Optional.empty() : Optional.of(String.join(" and ", steps));
  }

  /**
   * Whether the cell would have made the column a string. It may convert all the same, as 007 does
   * to 7 and 17 to a day in 1900.
   */
  public boolean contradicts(DataType inferred, SheetRow row, int cell) {
    Family family = Family.of(inferred);
    if (family == null) {
      return false;
    }
    int found = kinds.of(row, cell);
    return found != ValueKind.NO_EVIDENCE && (found & family.kinds) == 0;
  }
}
