package dev.sheaf.spark;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.api.python.PythonEvalType;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.expressions.NamedExpression$;
import org.apache.spark.sql.catalyst.expressions.PythonUDF;
import org.apache.spark.sql.types.DataTypes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import scala.collection.JavaConverters;

/** Plans what PySpark would send. Running it would take Python. */
class PythonFilterTest {
  @Test
  void aPythonFunctionOfAPartitionColumnStillFilters(@TempDir Path folder) {
    Xlsx.of(row("a"), row(1)).save(folder.resolve("k=1/book.xlsx"));
    Xlsx.of(row("a"), row(2)).save(folder.resolve("k=2/book.xlsx"));
    Dataset<Row> frame = excel().load(folder.toString());
    PythonUDF function =
        new PythonUDF(
            "isWanted",
            null,
            DataTypes.BooleanType,
            JavaConverters.asScalaBuffer(List.of(frame.col("k").expr())),
            PythonEvalType.SQL_BATCHED_UDF(),
            true,
            NamedExpression$.MODULE$.newExprId());

    assertThat(
            frame
                .where(new Column(function))
                .where("k = 1")
                .queryExecution()
                .optimizedPlan()
                .toString())
        .contains("BatchEvalPython [isWanted(k");
  }
}
