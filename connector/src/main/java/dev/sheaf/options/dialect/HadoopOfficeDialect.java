package dev.sheaf.options.dialect;

import java.util.Map;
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
    HadoopOfficeSecurity.read(options);
    HadoopOfficeReading.read(options);
  }

  @Override
  public void write(Translation options) {
    options.dropPrefix(PREFIX);
    HadoopOfficeWriting.write(options);
    HadoopOfficeSecurity.write(options);
  }

  @Override
  public Map<String, String> otherSettings(Iterable<Map.Entry<String, String>> settings) {
    return HadoopOfficeWriting.compressionSettings(settings);
  }
}
