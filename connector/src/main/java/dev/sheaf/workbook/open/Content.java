package dev.sheaf.workbook.open;

import dev.sheaf.workbook.ByteSource;

/**
 * A workbook's own bytes, out of whatever was wrapped around them.
 *
 * @param bytes a zip for xlsx and xlsb, the record stream for xls
 */
record Content(Format format, ByteSource bytes) {}
