package org.knapcount.bench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Both gates of the packaged jar, on a user's plan and two versions of a user's solver. */
@Timeout(180)
class OwnGatesIT {
  private static final Path JAR = Path.of(System.getProperty("knapcount.jar")).toAbsolutePath();
  private static final String SOLVER =
      """
      import org.knapcount.solver.*;
      public class Own implements Solver {
        public String name() { return "own"; }
        public Count count(Instance instance, Settings settings, Meter meter) {
          meter.addWork(%d);
          return org.knapcount.Solvers.named("exact").count(instance, settings, new Meter());
        }
      }
      """;

  @TempDir Path folder;

  @BeforeEach
  void writePlan() throws IOException {
    Files.createDirectory(folder.resolve("tmp"));
    Files.writeString(
        folder.resolve("mine.toml"),
        "format = 1\n[[sweep]]\nname = 's'\nsolvers = 'own'\nn = 8\nmax_weight = 50\n");
  }

  private void plugin(String name, int work) throws IOException {
    Path classes = folder.resolve(name + "-classes");
    Path services = Files.createDirectories(classes.resolve("META-INF/services"));
    Files.writeString(services.resolve("org.knapcount.solver.Solver"), "Own");
    Path source = Files.writeString(classes.resolve("Own.java"), SOLVER.formatted(work));
    tool("javac", "-proc:none", "-cp", JAR.toString(), source.toString());
    tool("jar", "cf", folder.resolve(name).toString(), "-C", classes.toString(), ".");
  }

  private static void tool(String name, String... args) {
    assertEquals(0, ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args));
  }

  private Process start(String line) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-Djava.io.tmpdir=" + folder.resolve("tmp"), "-jar", JAR.toString()));
    command.addAll(List.of(line.split(" ")));
    return new ProcessBuilder(command)
        .directory(folder.toFile())
        .redirectErrorStream(true)
        .redirectOutput(folder.resolve("log").toFile())
        .start();
  }

  private String run(int status, String line) throws Exception {
    int ended = start(line).waitFor();
    String log = Files.readString(folder.resolve("log"));
    assertEquals(status, ended, log);
    assertFalse(log.contains("Unsafe"), log);
    return log;
  }

  @Test
  void bothGatesSeeThatAPluginsNewVersionDoesTwiceTheWork() throws Exception {
    plugin("old.jar", 100);
    plugin("new.jar", 200);
    run(0, "gate --plan mine.toml --plugin old.jar --accept");
    String exact = run(1, "gate --plan mine.toml --plugin new.jar");
    assertTrue(exact.contains("work 200; was 100"), exact);
    String timed =
        run(0, "compare --jars old.jar new.jar --plan mine.toml --budget 0 --threshold 1000");
    assertTrue(timed.matches("(?s).*\\| own count uniform n=8 [^\\n]*\\| 2\\.000 \\|.*"), timed);
  }

  @Test
  void theTimeGateLoadsThePluginThatAPlanNames() throws Exception {
    plugin("own.jar", 100);
    Files.writeString(
        folder.resolve("mine.toml"), "[[plugin]]\njar = 'own.jar'\n", StandardOpenOption.APPEND);
    Files.copy(JAR, folder.resolve("b.jar"));
    String timed =
        run(0, "compare --jars b.jar b.jar --plan mine.toml --budget 0 --threshold 1000");
    assertTrue(timed.matches("(?s).*\\| own count uniform n=8 [^\\n]*\\| 1\\.000 \\|.*"), timed);
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aGateThatIsToldToStopLeavesNoProcessAndNoFile() throws Exception {
    Process gate = start("gate --accept");
    List<ProcessHandle> children = List.of();
    while (children.isEmpty()) {
      assertTrue(gate.isAlive());
      Thread.sleep(50);
      children = gate.children().toList();
    }
    gate.destroy();
    gate.waitFor();
    children.get(0).onExit().get(5, TimeUnit.SECONDS);
    try (Stream<Path> left = Files.list(folder.resolve("tmp"))) {
      assertEquals(List.of(), left.toList());
    }
    assertFalse(Files.exists(folder.resolve("results")));
  }
}
