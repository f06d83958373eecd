package dev.sheaf.compat;

import static dev.sheaf.testing.Sparks.excel;
import static dev.sheaf.testing.Sparks.rows;
import static dev.sheaf.testing.Sparks.spark;
import static dev.sheaf.testing.Sparks.with;
import static dev.sheaf.testing.Xlsx.row;
import static org.assertj.core.api.Assertions.assertThat;

import dev.sheaf.testing.Xlsx;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The names of spark-excel and Timehsw that jobs refer to. */
class OldNamesIT {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "com.crealytics.spark.excel, 0.3",
    "dev.mauch.spark.excel, 0.3",
    "com.crealytics.spark.excel.v2.ExcelDataSource, 0.3",
    "dev.mauch.spark.excel.v2.ExcelDataSource, 0.3",
    "com.hsw.spark.excel, 0.26"
  })
  void aFormatNameChoosesItsDialect(String format, String text) {
    String file =
        Xlsx.of(row("n"), row(new Xlsx.Formatted(0.26, "0.0"))).save(folder.resolve("a.xlsx"));
    with(
        "spark.datasource.excel.dialect",
        "sheaf",
        () ->
            assertThat(rows(excel("header", "true").format(format).load(file)))
                .containsExactly(text));
    spark()
        .sql(
            "CREATE TABLE old_name USING "
                + format
                + " OPTIONS (header 'true', path '"
                + file
                + "')");
    try {
      assertThat(rows(spark().table("old_name"))).containsExactly(text);
    } finally {
      spark().sql("DROP TABLE old_name");
    }
  }

  /**
   * By the descriptors that Scala 2.12 and 2.13 link to, and through py4j's own choice of method.
   */
  @ParameterizedTest
  @ValueSource(strings = {"com.crealytics.spark.excel", "dev.mauch.spark.excel"})
  void workbookReaderGivesSheetNames(String oldPackage) throws Throwable {
    String file =
        new Xlsx()
            .sheet("One", row(1))
            .sheet("Two", row(2))
            .state("Two", "hidden")
            .save(folder.resolve("a.xlsx"));
    Class<?> type = Class.forName(oldPackage + ".WorkbookReader");
    Class<?> companion = Class.forName(type.getName() + "$");
    Object fromScala =
        companion
            .getMethod("apply", scala.collection.immutable.Map.class, Configuration.class)
            .invoke(
                companion.getField("MODULE$").get(null),
                new scala.collection.immutable.Map.Map1<>("path", file),
                new Configuration());
    for (Class<?> seq : List.of(scala.collection.Seq.class, scala.collection.immutable.Seq.class)) {
      assertThat(
              java.lang.invoke.MethodHandles.lookup()
                  .findVirtual(type, "sheetNames", java.lang.invoke.MethodType.methodType(seq))
                  .invoke(fromScala))
          .hasToString("List(One, Two)");
    }
    py4j.reflection.ReflectionEngine engine = new py4j.reflection.ReflectionEngine();
    Object[] arguments = {
      new HashMap<>(Map.of("path", file, "maxRowsInMemory", "9")), new Configuration()
    };
    Object fromPython =
        engine.invoke(null, engine.getMethod(type.getName(), "apply", arguments), arguments);
    Object[] none = {};
    assertThat(engine.invoke(fromPython, engine.getMethod(fromPython, "sheetNames", none), none))
        .hasToString("List(One, Two)");
  }
}
