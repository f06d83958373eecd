package dev.sheaf.examples;

import dev.sheaf.workbook.SheafException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.apache.spark.sql.AnalysisException;

/** Finds the sentence meant for the user among the exceptions that Spark wraps around it. */
final class Failures {
  /** The most telling first. */
  private static final List<Class<? extends Exception>> MEANT_FOR_USERS =
      List.of(SheafException.class, AnalysisException.class, IllegalArgumentException.class);

  private Failures() {}

  static String message(Throwable failure) {
    List<Throwable> chain = ExceptionUtils.getThrowableList(failure);
    return MEANT_FOR_USERS.stream()
        .flatMap(kind -> chain.stream().filter(kind::isInstance))
        .flatMap(cause -> Stream.ofNullable(cause.getMessage()))
        .findFirst()
        .orElseGet(() -> chain.get(chain.size() - 1).toString());
  }
}
