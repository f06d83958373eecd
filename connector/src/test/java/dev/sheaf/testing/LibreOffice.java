package dev.sheaf.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Opens workbooks in LibreOffice. A test that calls it is skipped where that is not installed. */
public final class LibreOffice {
  private LibreOffice() {}

  /** The files, by name, as LibreOffice saves them again as xlsx. One start serves them all. */
  public static Map<String, byte[]> resave(Map<String, byte[]> files, Path folder)
      throws IOException, InterruptedException {
    assumeTrue(
        Stream.of(System.getenv("PATH").split(File.pathSeparator))
            .anyMatch(bin -> Files.isExecutable(Path.of(bin, "soffice"))),
        "LibreOffice is not installed");
    Path saved = folder.resolve("saved");
    List<String> command =
        new ArrayList<>(
            List.of(
                "soffice",
                "-env:UserInstallation=" + folder.resolve("profile").toUri(),
                "--headless",
                "--convert-to",
                "xlsx",
                "--outdir",
                saved.toString()));
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      command.add(Files.write(folder.resolve(file.getKey()), file.getValue()).toString());
    }
    Process office =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile())
            .start();
    try {
      assertThat(office.waitFor(3, TimeUnit.MINUTES)).as("LibreOffice has ended").isTrue();
    } finally {
      office.descendants().forEach(ProcessHandle::destroyForcibly);
      office.destroyForcibly();
    }
    Map<String, byte[]> results = new HashMap<>();
    for (String name : files.keySet()) {
      results.put(name, Files.readAllBytes(saved.resolve(name.replaceFirst("\\.\\w+$", ".xlsx"))));
    }
    return results;
  }
}
