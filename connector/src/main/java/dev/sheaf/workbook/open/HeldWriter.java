package dev.sheaf.workbook.open;

import dev.sheaf.workbook.Place;
import dev.sheaf.workbook.Sheet;
import dev.sheaf.workbook.write.HeldStream;
import dev.sheaf.workbook.write.SheetPlan;
import dev.sheaf.workbook.write.SheetWriter;
import dev.sheaf.workbook.write.WorkbookWriter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;

/** Completes a held stream once the writer inside has completed its zip. */
record HeldWriter(WorkbookWriter writer, HeldStream stream, Place place) implements WorkbookWriter {
  @Override
  public List<Sheet> existingSheets() {
    return writer.existingSheets();
  }

  @Override
  public SheetWriter startSheet(SheetPlan plan) {
    return writer.startSheet(plan);
  }

  @Override
  public void finish() {
    writer.finish();
    try {
      stream.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(place + ": cannot be written (" + e + ")", e);
    }
  }

  @Override
  public void close() {
    try (stream) {
      writer.close();
    }
  }

  @Override
  public void removeSheet(String name) {
    writer.removeSheet(name);
  }
}
