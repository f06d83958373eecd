package dev.sheaf.testing;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.sheaf.workbook.Workbook;

/** The connector's own classes, read once for the tests of their structure. */
public final class Product {
  public static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importUrl(Workbook.class.getProtectionDomain().getCodeSource().getLocation());

  private Product() {}
}
