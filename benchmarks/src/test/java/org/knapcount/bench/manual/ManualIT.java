package org.knapcount.bench.manual;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.knapcount.bench.cli.ParsedOnly;
import org.openjdk.jmh.runner.options.CommandLineOptions;

/**
 * Runs each page's console examples in a folder of its own, and holds their output. Of a command
 * that takes too long it checks the flags and paths.
 */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ManualIT {
  private static final Path JAR =
      Path.of(System.getProperty("knapcount.jar")).toAbsolutePath().normalize();
  private static final Path ROOT = JAR.getParent();
  private static final Pattern CALL =
      Pattern.compile("-jar \\S*benchmarks\\.jar((?:'[^']*'|\"[^\"]*\"|[^|&;<>#)])*)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");
  private static final Pattern OWN_PATH =
      Pattern.compile("(?<![\\w/.-])(scripts|examples)/[\\w./-]*");

  @TempDir Path folder;
  private int lastStatus;

  static List<String> pages() throws IOException {
    List<String> pages = new ArrayList<>(List.of("README.md"));
    for (String top : List.of("docs", "examples")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(top))) {
        files
            .map(file -> ROOT.relativize(file).toString())
            .filter(name -> name.endsWith(".md"))
            .sorted()
            .forEach(pages::add);
      }
    }
    return pages;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("pages")
  void theExamplesDoWhatThePageSays(String page) throws Exception {
    List<Page.Example> examples = Page.examples(Files.readAllLines(ROOT.resolve(page)));
    if (examples.stream().anyMatch(Page.Shown.class::isInstance)) {
      furnish();
    }
    List<Executable> checks = new ArrayList<>();
    for (int i = 0; i < examples.size(); i++) {
      Page.Example example = examples.get(i);
      boolean statusShown =
          i + 1 < examples.size()
              && examples.get(i + 1) instanceof Page.Shown next
              && next.command().equals("echo $?");
      if (example instanceof Page.Given given) {
        Path file = folder.resolve(given.name());
        Files.createDirectories(file.getParent());
        Files.writeString(file, given.text());
      } else if (example instanceof Page.Shown shown) {
        checks.add(run(page + ":" + shown.line(), shown, statusShown));
      } else if (example instanceof Page.Slow slow) {
        checks.add(() -> check(page + ":" + slow.line(), slow.command()));
      }
    }
    assertAll(checks);
  }

  @Test
  void theRecipeForRPrintsWhatPythonsDoes() throws Exception {
    assumeTrue(
        new ProcessBuilder("bash", "-c", "Rscript -e 'library(jsonlite)'").start().waitFor() == 0,
        "R with jsonlite is not installed");
    furnish();
    Page.Shown python =
        Page.examples(Files.readAllLines(ROOT.resolve("examples/README.md"))).stream()
            .flatMap(
                example -> example instanceof Page.Shown shown ? Stream.of(shown) : Stream.empty())
            .filter(shown -> shown.command().endsWith("ask.py"))
            .findFirst()
            .orElseThrow();
    assertAll(
        run(
            "ask.R",
            new Page.Shown(python.line(), "Rscript examples/recipes/ask.R", python.output()),
            false));
  }

  /** Gives the folder what a reader's checkout has, as copies, since an example may write there. */
  private void furnish() throws IOException {
    Files.copy(JAR, folder.resolve("benchmarks.jar"));
    for (String top : List.of("examples", "scripts", "results")) {
      try (Stream<Path> files = Files.walk(ROOT.resolve(top))) {
        for (Path file :
            files.filter(path -> !path.startsWith(ROOT.resolve("results/runs"))).toList()) {
          Files.copy(file, folder.resolve(ROOT.relativize(file)));
        }
      }
    }
  }

  private Executable run(String place, Page.Shown shown, boolean statusShown) throws Exception {
    Path log = Files.createTempFile(folder, ".output", "");
    ProcessBuilder bash =
        new ProcessBuilder("bash", "-c", "(exit " + lastStatus + "); " + shown.command());
    bash.environment()
        .merge(
            "PATH",
            Path.of(System.getProperty("java.home"), "bin").toString(),
            (old, java) -> java + File.pathSeparator + old);
    // A JVM announces these on standard error.
    bash.environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
    Process process =
        bash.directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    process.getOutputStream().close();
    int status = process.waitFor();
    lastStatus = status;
    String printed = Files.readString(log);
    Files.delete(log);
    String story =
        place
            + ": $ "
            + shown.command()
            + "\nended with status "
            + status
            + " and printed:\n"
            + printed;
    boolean refused = shown.output().stream().anyMatch(line -> line.startsWith("error:"));
    return () -> {
      assertTrue(statusShown || refused == (status != 0), story);
      assertTrue(shown.output().isEmpty() || ShownOutput.matches(shown.output(), printed), story);
    };
  }

  private static void check(String place, String command) {
    OWN_PATH
        .matcher(command)
        .results()
        .forEach(
            path ->
                assertTrue(
                    Files.exists(ROOT.resolve(path.group())), place + ": no " + path.group()));
    Matcher call = CALL.matcher(command);
    while (call.find()) {
      List<String> words =
          WORD.matcher(call.group(1))
              .results()
              .map(word -> word.group().replaceAll("['\"]", ""))
              .toList();
      if (!words.isEmpty() && words.get(0).equals("jmh")) {
        assertDoesNotThrow(
            () -> new CommandLineOptions(words.stream().skip(1).toArray(String[]::new)), place);
      } else {
        assertDoesNotThrow(() -> ParsedOnly.parse(words), place);
      }
    }
  }
}
