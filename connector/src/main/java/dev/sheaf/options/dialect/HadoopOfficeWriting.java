package dev.sheaf.options.dialect;

/** HadoopOffice's write options and its security options. Names arrive without their prefix. */
final class HadoopOfficeWriting {
  private HadoopOfficeWriting() {}

  static void write(Translation options) {}

  /** The options under {@code read.security.}, but for the plain passwords. */
  static void readSecurity(Translation options) {}
}
