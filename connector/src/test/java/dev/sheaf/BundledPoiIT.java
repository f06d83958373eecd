package dev.sheaf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The relocated POI finds its schemas. It is reached by reflection, as it has no name here. */
class BundledPoiIT {
  private static final String OURS = "dev.sheaf.shaded.";
  private static final ClassLoader APPLICATION = BundledPoiIT.class.getClassLoader();

  @Test
  void writesAndReadsXlsx() throws Exception {
    assertThat(read(APPLICATION, OURS, write(APPLICATION, OURS))).isEqualTo("text|note");
  }

  @Test
  void getsAlongWithAnotherVersionInTheSameLoader() throws Exception {
    List<URL> jars = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(System.getProperty("sheaf.otherPoi")))) {
      for (Path jar : files.toList()) {
        jars.add(jar.toUri().toURL());
      }
    }
    jars.add(Path.of(System.getProperty("sheaf.jar")).toUri().toURL());
    ClassLoader sparkAlone =
        new ClassLoader(APPLICATION) {
          @Override
          protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
            if (name.startsWith(OURS)) {
              throw new ClassNotFoundException(name);
            }
            return super.loadClass(name, resolve);
          }
        };
    try (URLClassLoader both = new URLClassLoader(jars.toArray(URL[]::new), sparkAlone)) {
      assertThat(both.loadClass("org.apache.poi.Version").getMethod("getVersion").invoke(null))
          .isEqualTo("5.2.3");
      assertThat(read(both, OURS, write(both, ""))).isEqualTo("text|note");
      assertThat(read(both, "", write(both, OURS))).isEqualTo("text|note");
    }
  }

  private static byte[] write(ClassLoader loader, String prefix) throws Exception {
    try (Closeable book = (Closeable) workbook(loader, prefix).getConstructor().newInstance()) {
      Object sheet = call(book, "createSheet");
      Object cell = call(call(sheet, "createRow", 0), "createCell", 0);
      call(cell, "setCellValue", "text");
      Object helper = call(book, "getCreationHelper");
      Object drawing = call(sheet, "createDrawingPatriarch");
      Object comment = call(drawing, "createCellComment", call(helper, "createClientAnchor"));
      call(comment, "setString", "note");
      ByteArrayOutputStream bytes = new ByteArrayOutputStream();
      call(book, "write", bytes);
      return bytes.toByteArray();
    }
  }

  private static String read(ClassLoader loader, String prefix, byte[] file) throws Exception {
    var opener = workbook(loader, prefix).getConstructor(InputStream.class);
    try (Closeable book = (Closeable) opener.newInstance(new ByteArrayInputStream(file))) {
      Object cell = call(call(call(book, "getSheetAt", 0), "getRow", 0), "getCell", 0);
      return cell + "|" + call(call(cell, "getCellComment"), "getString");
    }
  }

  private static Class<?> workbook(ClassLoader loader, String prefix) throws Exception {
    return loader.loadClass(prefix + "org.apache.poi.xssf.usermodel.XSSFWorkbook");
  }

  private static Object call(Object target, String method, Object... arguments) throws Exception {
    return org.apache.commons.lang3.reflect.MethodUtils.invokeMethod(target, method, arguments);
  }
}
