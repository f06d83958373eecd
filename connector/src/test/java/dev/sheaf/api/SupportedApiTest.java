package dev.sheaf.api;

import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMember;
import dev.sheaf.testing.Product;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the marks, the manual's list, the javadoc's list and the recorded signatures together. */
class SupportedApiTest {
  private static final Path ROOT = Path.of(System.getProperty("sheaf.root"));
  private static final Path RECORD = ROOT.resolve("connector/src/test/resources/supported-api.txt");

  /** What a user of Spark has without Sheaf. */
  private static final Pattern PLATFORM =
      Pattern.compile("(java|scala|org\\.apache\\.(spark|hadoop))\\..*");

  private static final List<JavaClass> MARKED =
      Product.CLASSES.stream()
          .filter(type -> type.isAnnotatedWith(Supported.class))
          .sorted(Comparator.comparing(JavaClass::getName))
          .toList();

  @Test
  void theManualListsTheMarkedClasses() throws IOException {
    List<String> listed = new ArrayList<>();
    String page = Files.readString(ROOT.resolve("docs/compatibility.md"));
    for (MatchResult row : find("(?m)^\\| (`.*`) \\| (Name|Members) \\|", page)) {
      find("`(.+?)`", row.group(1))
          .forEach(name -> listed.add(name.group(1) + ": " + row.group(2)));
    }

    assertThat(MARKED)
        .isNotEmpty()
        .map(type -> type.getName() + (isNameOnly(type) ? ": Name" : ": Members"))
        .containsExactlyInAnyOrderElementsOf(listed);
  }

  @Test
  void theJavadocCoversTheMarkedClassesAndTheMark() throws IOException {
    String pom = Files.readString(ROOT.resolve("connector/pom.xml"));
    List<PathMatcher> includes =
        find("<include>(.*\\.java)</include>", pom).stream()
            .map(include -> FileSystems.getDefault().getPathMatcher("glob:" + include.group(1)))
            .toList();

    assertThat(Product.CLASSES.stream())
        .filteredOn(type -> type.isTopLevelClass() && type.getModifiers().contains(PUBLIC))
        .filteredOn(type -> includes.stream().anyMatch(include -> include.matches(source(type))))
        .containsAll(MARKED)
        .allMatch(type -> MARKED.contains(type) || type.isEquivalentTo(Supported.class));
  }

  @Test
  void noSignatureNamesAnInternalOrBundledType() {
    assertThat(MARKED.stream().flatMap(SupportedApiTest::exposed))
        .isNotEmpty()
        .allSatisfy(
            member ->
                assertThat(member.getAllInvolvedRawTypes())
                    .as(member.getFullName())
                    .map(JavaClass::getBaseComponentType)
                    .allMatch(
                        type ->
                            type.isPrimitive()
                                || PLATFORM.matcher(type.getName()).matches()
                                || (MARKED.contains(type) && !isNameOnly(type))));
  }

  @Test
  void theSignaturesAreAsRecorded() throws IOException {
    List<String> lines = new ArrayList<>();
    for (JavaClass type : MARKED) {
      lines.add(isNameOnly(type) ? "public " + type.getName() : declaration(type));
      exposed(type).map(member -> "  " + signature(member)).distinct().sorted().forEach(lines::add);
    }
    if (System.getProperty("sheaf.updateDocs") != null) {
      Files.write(RECORD, lines);
    }

    assertThat(MARKED).allMatch(type -> type.getModifiers().contains(PUBLIC));
    assertThat(lines)
        .as("A released line must stay. To record an addition, run with -Dsheaf.updateDocs")
        .containsExactlyElementsOf(Files.readAllLines(RECORD));
  }

  /** The members that a program can reach through a class, but for those of the platform. */
  private static Stream<JavaMember> exposed(JavaClass type) {
    Stream<JavaMember> members =
        isNameOnly(type)
            ? Stream.of(type.getConstructor())
            : type.getAllMembers().stream()
                .filter(member -> Product.CLASSES.contain(member.getOwner().getName()))
                .filter(member -> member.getOwner().equals(type) || isInherited(member));
    return members.filter(
        member -> !Collections.disjoint(member.getModifiers(), Set.of(PUBLIC, PROTECTED)));
  }

  private static boolean isInherited(JavaMember member) {
    return !(member.reflect() instanceof Constructor)
        && !(member.getOwner().isInterface()
            && java.lang.reflect.Modifier.isStatic(member.reflect().getModifiers()));
  }

  /** The class, and its nearest superclass that is not internal. */
  private static String declaration(JavaClass type) {
    return type.reflect().toGenericString()
        + type.getAllRawSuperclasses().stream()
            .filter(parent -> MARKED.contains(parent) || !Product.CLASSES.contain(parent.getName()))
            .findFirst()
            .map(parent -> " extends " + parent.getName())
            .orElse("");
  }

  /** As a compiled program links to it: erased, and whichever class declares it. */
  private static String signature(JavaMember member) {
    return member.reflect().toString().replace(" " + member.getOwner().getName() + ".", " ");
  }

  private static boolean isNameOnly(JavaClass type) {
    return type.getAnnotationOfType(Supported.class).nameOnly();
  }

  private static Path source(JavaClass type) {
    return Path.of(type.getName().replace('.', '/') + ".java");
  }

  private static List<MatchResult> find(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().toList();
  }
}
