package dev.sheaf.options.dialect;

import dev.sheaf.options.ReadOptions;
import java.util.Optional;

/** The options and results of spark-hadoopoffice-ds. */
final class HadoopOfficeDialect implements Dialect {
  private static final String PREFIX = "hadoopoffice.";

  @Override
  public Optional<String> hadoopPrefix() {
    return Optional.of(PREFIX);
  }

  @Override
  public void read(Translation options) {
    options.dropPrefix(PREFIX);
    HadoopOfficeWriting.readSecurity(options);
    options.alias(ReadOptions.WORKBOOK_PASSWORD, "read.security.crypt.password");
  }

  @Override
  public void write(Translation options) {
    options.dropPrefix(PREFIX);
    HadoopOfficeWriting.write(options);
  }
}
