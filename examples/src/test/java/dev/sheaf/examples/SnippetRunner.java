package dev.sheaf.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import dev.sheaf.examples.Page.Snippet;
import dev.sheaf.spark.ExcelDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import javax.script.ScriptEngine;
import javax.script.ScriptEngineManager;
import javax.script.ScriptException;
import org.apache.spark.sql.SparkSession;

/** Runs snippets as they stand on the page, in the active session and the working folder. */
final class SnippetRunner {
  private final ScriptEngine interpreter = new ScriptEngineManager().getEngineByName("scala");
  private final Path scratch;

  SnippetRunner(Path scratch) throws ScriptException {
    this.scratch = scratch;
    scala("def spark = org.apache.spark.sql.SparkSession.active");
  }

  Object scala(String code) throws ScriptException {
    return interpreter.eval(code);
  }

  /** Gives the last value of each Scala snippet and the result of each SQL statement. */
  List<Object> run(Page page) throws Exception {
    List<Object> results = new ArrayList<>();
    for (Snippet snippet : page.snippets()) {
      switch (snippet.language()) {
        case "scala" -> results.add(scala(snippet.text()));
        case "sql" ->
            Arrays.stream(snippet.text().replaceAll("--.*", "").split(";", -1))
                .filter(statement -> !statement.isBlank())
                .forEach(statement -> results.add(SparkSession.active().sql(statement.strip())));
        case "sh" -> {
          for (String line : snippet.text().lines().toList()) {
            command(List.of(line.replaceFirst(" +#.*", "").split(" +")));
          }
        }
        case "java" -> assertIsPartOfAnExample(snippet.text());
        case "text", "xml" -> {} // Input or output, which the page's own test uses.
        default ->
            fail("Mark this snippet as untested, or give it a language:%n%s", snippet.text());
      }
    }
    return results;
  }

  private void command(List<String> words) throws Exception {
    switch (words.get(0)) {
      case "examples/run" ->
          Examples.named(words.stream().skip(1).toList())
              .orElseThrow()
              .run(SparkSession.active(), scratch, words.stream().skip(2).toList());
      // The interpreter stands in for the shell, and must have been given the same jar.
      case "spark-shell" -> {
        var jar = ExcelDataSource.class.getProtectionDomain().getCodeSource().getLocation();
        Path fromRoot = Page.ROOT.toRealPath().relativize(Path.of(jar.toURI()).toRealPath());
        assertThat(words).containsExactly("spark-shell", "--jars", fromRoot.toString());
      }
      // The build that this test is part of.
      default -> assertThat(words).as("a tested command").containsExactly("mvn", "verify");
    }
  }

  private static void assertIsPartOfAnExample(String code) throws IOException {
    StringBuilder sources = new StringBuilder();
    try (Stream<Path> files = Files.walk(Page.ROOT.resolve("examples/src/main/java"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        sources.append(bare(Files.readString(file)));
      }
    }
    assertThat(sources).withFailMessage("No example holds:%n%s", code).contains(bare(code));
  }

  private static String bare(String code) {
    return code.replaceAll("(?m)(^|\\s)//.*|\\s", "");
  }
}
