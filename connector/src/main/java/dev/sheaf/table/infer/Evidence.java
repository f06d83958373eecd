package dev.sheaf.table.infer;

import java.io.Serializable;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;

/** What the cells of one column say about its type. */
public final class Evidence implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final int NUMBERS =
      bit(ValueKind.INT) | bit(ValueKind.LONG) | bit(ValueKind.DOUBLE);
  private static final int MOMENTS = bit(ValueKind.DATE) | bit(ValueKind.TIMESTAMP);

  private int kinds;

  void add(ValueKind kind) {
    kinds |= bit(kind);
  }

  boolean has(ValueKind kind) {
    return (kinds & bit(kind)) != 0;
  }

  public void addAll(Evidence later) {
    kinds |= later.kinds;
  }

  public DataType type(DataType dateType, DataType timestampType) {
    if (kinds == 0) {
      return DataTypes.StringType;
    } else if ((kinds & ~NUMBERS) == 0) {
      return has(ValueKind.DOUBLE)
          ? DataTypes.DoubleType
          : has(ValueKind.LONG) ? DataTypes.LongType : DataTypes.IntegerType;
    } else if ((kinds & ~MOMENTS) == 0) {
      return has(ValueKind.TIMESTAMP) ? timestampType : dateType;
    }
    return kinds == bit(ValueKind.BOOLEAN) ? DataTypes.BooleanType : DataTypes.StringType;
  }

  @SuppressWarnings("EnumOrdinal") // An EnumSet would cost a class check for every cell.
  private static int bit(ValueKind kind) {
    return 1 << kind.ordinal();
  }
}
