package dev.sheaf;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import dev.sheaf.testing.Sparks;
import dev.sheaf.workbook.Workbook;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar is safe to put beside any application, and the integration tests really run it. */
class ShippedJarIT {
  private static final Path JAR = Path.of(System.getProperty("sheaf.jar"));
  private static final String RELOCATED = "dev/sheaf/shaded/";

  /** The classes that jobs written for other systems refer to by name. */
  private static final Pattern OLD_NAMES =
      Pattern.compile(
          "(com/crealytics|dev/mauch)/spark/excel/(WorkbookReader[$\\w]*|v2/ExcelDataSource|(v2/)?package-info)\\.class"
              + "|com/cloudera/sa/[^/]+");

  private static final String SERVICES = "META-INF/services/";
  private static final String LICENCES = "META-INF/licenses/";

  @Test
  void theConnectorComesFromTheJar() throws Exception {
    Path source =
        Path.of(Workbook.class.getProtectionDomain().getCodeSource().getLocation().toURI());

    assertThat(source.toRealPath()).isEqualTo(JAR.toRealPath());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "org.apache.poi.ss.usermodel.DataFormatter",
        "org.apache.poi.xssf.usermodel.XSSFWorkbook",
        "org.apache.xmlbeans.XmlObject",
        "com.fasterxml.aalto.stax.InputFactoryImpl",
        "ch.randelshofer.fastdoubleparser.JavaDoubleParser"
      })
  void noLibraryIsOnTheClassPathUnderItsOwnName(String name) {
    assertThatThrownBy(() -> Class.forName(name)).isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void sparkIsTheVersionUnderTest() {
    assertThat(Sparks.spark().version()).isEqualTo(System.getProperty("sheaf.sparkVersion"));
  }

  @Test
  void everyClassIsOursOrRelocated() throws IOException {
    assertThat(classes())
        .contains(RELOCATED + "org/apache/poi/ss/usermodel/DataFormatter.class")
        .filteredOn(name -> !name.startsWith("dev/sheaf/"))
        .allMatch(name -> OLD_NAMES.matcher(name).matches());
  }

  @Test
  void holdsNoLoggingScalaSparkOrHadoop() throws IOException {
    Pattern provided =
        Pattern.compile(
            "("
                + RELOCATED
                + ")?(scala|org/slf4j|ch/qos|org/apache/(log4j|logging|commons/logging|spark|hadoop))/.*|log4j.*");

    assertThat(entries()).filteredOn(provided.asMatchPredicate()).isEmpty();
  }

  @Test
  void registersServicesOnlyWithSparkAndItself() throws IOException {
    assertThat(entries())
        .filteredOn(name -> name.startsWith(SERVICES))
        .allMatch(
            name ->
                name.startsWith(SERVICES + "org.apache.spark.sql.")
                    || name.startsWith(SERVICES + "dev.sheaf."));
    assertThat(XMLInputFactory.newFactory().getClass().getName()).doesNotStartWith("dev.sheaf.");
  }

  /** A pattern that is too wide renames the references to a library that only Spark brings. */
  @Test
  void everyRelocatedPackageThatIsReferredToIsInTheJar() throws IOException {
    Pattern reference = Pattern.compile("(" + RELOCATED + "(?:[a-z]\\w*/)+)[A-Z]");
    Set<String> missing = new TreeSet<>();
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      for (String name : classes()) {
        String bytes =
            new String(jar.getInputStream(jar.getEntry(name)).readAllBytes(), ISO_8859_1);
        reference.matcher(bytes).results().forEach(match -> missing.add(match.group(1)));
      }
    }
    assertThat(missing).isNotEmpty();

    classes().forEach(name -> missing.remove(name.substring(0, name.lastIndexOf('/') + 1)));

    // POI's small set of schemas leaves these out itself.
    missing.remove(RELOCATED + "com/microsoft/schemas/office/powerpoint/");
    missing.remove(RELOCATED + "org/openxmlformats/schemas/schemaLibrary/x2006/main/");
    assertThat(missing).isEmpty();
  }

  @Test
  void theManifestGivesTheNameAndVersion() {
    Package own = Workbook.class.getPackage();

    assertThat(own.getImplementationTitle()).isEqualTo("Sheaf");
    assertThat(own.getImplementationVersion()).isEqualTo(System.getProperty("sheaf.version"));
  }

  @Test
  void theNoticeListsExactlyTheBundledLibraries() throws IOException {
    List<Library> listed = Library.listedIn(text("META-INF/NOTICE"));
    List<String> bundled = classes().stream().filter(name -> name.startsWith(RELOCATED)).toList();

    assertThat(bundled)
        .as("classes of a library that NOTICE lacks")
        .filteredOn(name -> listed.stream().noneMatch(library -> library.owns(name)))
        .isEmpty();
    assertThat(entries())
        .as("licence files of a library that NOTICE lacks")
        .filteredOn(name -> name.startsWith(LICENCES))
        .allMatch(name -> listed.stream().anyMatch(library -> library.hasTermsIn(name)));
    assertThat(listed).allMatch(library -> bundled.stream().anyMatch(library::owns), "is bundled");
  }

  @Test
  void eachLibraryHasTheTextsThatItsLicenceDemands() throws IOException {
    for (Library library : Library.listedIn(text("META-INF/NOTICE"))) {
      StringBuilder terms = new StringBuilder();
      for (String name : entries().stream().filter(library::hasTermsIn).toList()) {
        terms.append(text(name));
      }
      var own = assertThat(terms).as(library.name());
      switch (library.licence()) {
        case "MIT" -> own.contains("Copyright", "Permission is hereby granted");
        case "BSD-2-Clause" -> own.contains("Copyright", "Redistributions in binary form");
        case "Apache-2.0" ->
            assertThat(text("META-INF/LICENSE")).contains("Version 2.0, January 2004");
        default -> fail("Say here what " + library.licence() + " demands.");
      }
      // Every release of the Apache Software Foundation has a NOTICE, which must be passed on.
      if (library.packages().get(0).startsWith("org.apache.")) {
        own.containsIgnoringWhitespaces("This product includes software developed at");
      }
    }
  }

  /** A line of the table in NOTICE. */
  private record Library(String name, String licence, List<String> packages) {
    static List<Library> listedIn(String notice) {
      List<Library> libraries =
          notice
              .lines()
              .dropWhile(line -> !line.startsWith("---"))
              .skip(1)
              .takeWhile(line -> !line.isBlank())
              .map(line -> List.of(line.split(" +")))
              .map(words -> new Library(words.get(0), words.get(1), words.subList(2, words.size())))
              .toList();
      assertThat(libraries).isNotEmpty();
      return libraries;
    }

    boolean owns(String entry) {
      return packages.stream()
          .anyMatch(name -> entry.startsWith(RELOCATED + name.replace('.', '/') + "/"));
    }

    boolean hasTermsIn(String entry) {
      return entry.matches(Pattern.quote(LICENCES + name) + "(-\\d[^/]*/.+|\\.txt)");
    }
  }

  private static String text(String entry) throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      return new String(jar.getInputStream(jar.getEntry(entry)).readAllBytes(), ISO_8859_1);
    }
  }

  private static List<String> classes() throws IOException {
    return entries().stream().filter(name -> name.endsWith(".class")).toList();
  }

  private static List<String> entries() throws IOException {
    try (ZipFile jar = new ZipFile(JAR.toFile())) {
      return jar.stream().filter(entry -> !entry.isDirectory()).map(ZipEntry::getName).toList();
    }
  }
}
