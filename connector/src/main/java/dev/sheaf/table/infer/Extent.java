package dev.sheaf.table.infer;

import java.io.Serializable;
import java.math.BigDecimal;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.DecimalType;

/** How far the numbers of a column reach, which gives the narrowest type that holds them all. */
final class Extent implements Serializable {
  private static final long serialVersionUID = 1L;

  private BigDecimal least = BigDecimal.ZERO;
  private BigDecimal most = BigDecimal.ZERO;
  private int scale;
  private boolean hasNonFinite;

  void add(BigDecimal value, int shownScale) {
    least = least.min(value);
    most = most.max(value);
    scale = Math.max(scale, Math.max(shownScale, value.scale()));
  }

  void addNonFinite() {
    hasNonFinite = true;
  }

  void addAll(Extent other) {
    add(other.least, other.scale);
    add(other.most, other.scale);
    hasNonFinite |= other.hasNonFinite;
  }

  /** A double is left for numbers that no decimal holds. */
  DataType type() {
    BigDecimal largest = most.max(least.negate());
    int digits = Math.max(1, largest.precision() - largest.scale()) + scale;
    if (hasNonFinite || digits > DecimalType.MAX_PRECISION()) {
      return DataTypes.DoubleType;
    }
    int bits = Math.max(least.toBigInteger().bitLength(), most.toBigInteger().bitLength());
    if (scale > 0 || bits >= Long.SIZE) {
      return DataTypes.createDecimalType(digits, scale);
    } else if (bits < Byte.SIZE) {
      return DataTypes.ByteType;
    } else if (bits < Short.SIZE) {
      return DataTypes.ShortType;
    }
    return bits < Integer.SIZE ? DataTypes.IntegerType : DataTypes.LongType;
  }
}
