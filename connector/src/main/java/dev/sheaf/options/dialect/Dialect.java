package dev.sheaf.options.dialect;

/** The table of one system. Applying it twice must change nothing more. */
interface Dialect {
  void read(Translation options);

  void write(Translation options);
}
