package dev.sheaf.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunScriptIT {
  private static final Path SCRIPT = Path.of(System.getProperty("sheaf.root"), "examples", "run");

  private final Map<String, String> environment = new HashMap<>(Map.of("LC_ALL", "C"));

  @TempDir Path workingFolder;
  @TempDir Path captures;

  @Test
  void worksFromAnyFolderInAnyLocaleAndShowsOnlySheafsWarnings() throws Exception {
    Path file = Samples.workbook(workingFolder.resolve("my orders.xlsx"));

    Outcome outcome = run("show", "my orders.xlsx", "inferShema=true");

    assertThat(outcome.status()).as(outcome.err()).isZero();
    assertThat(outcome.out()).startsWith("Sheets").contains("Padaria São João");
    assertThat(outcome.err().lines().filter(line -> !line.startsWith("Picked up ")))
        .isNotEmpty()
        .allSatisfy(line -> assertThat(line).startsWith("Warning: ").contains("inferSchema"));
    assertThat(workingFolder.toFile().listFiles()).containsExactly(file.toFile());
  }

  @Test
  void passesOnTheExitStatus() throws Exception {
    assertThat(run("show").status()).isEqualTo(2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1.8.0_452", "11.0.27", "25"})
  void aJavaThatSparkCannotRunOnIsRefusedWithTheCure(String version) throws Exception {
    Path java = Files.createDirectory(workingFolder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'openjdk version \"" + version + "\"' >&2\n");
    assertThat(java.toFile().setExecutable(true)).isTrue();
    environment.put("JAVA_HOME", workingFolder.toString());

    Outcome outcome = run("help");

    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err()).contains("Point JAVA_HOME at a JDK 17");
  }

  private Outcome run(String... words) throws IOException, InterruptedException {
    Path out = captures.resolve("out");
    Path err = captures.resolve("err");
    ProcessBuilder builder =
        new ProcessBuilder(Stream.concat(Stream.of(SCRIPT.toString()), Stream.of(words)).toList())
            .directory(workingFolder.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    builder.environment().putAll(environment);
    Process process = builder.start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("finished").isTrue();
    } finally {
      process.destroy();
    }
    return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
  }
}
