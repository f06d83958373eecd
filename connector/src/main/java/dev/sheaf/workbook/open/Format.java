package dev.sheaf.workbook.open;

/** The ways in which a workbook's cells can be stored. */
enum Format {
  /** No binary workbook. It may be delimited text or markup. */
  OTHER,
  /** An xlsx or xlsb package. */
  ZIP,
  /** The records of Excel 2 to 2003, which may still be encrypted. */
  XLS
}
