package org.knapcount.bench.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs the packaged jar as a user would. */
public final class Jar {
  private Jar() {}

  /** Returns all that a command printed in a folder; it must have ended with status 0. */
  public static String run(Path scratch, Path folder, String line)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    String jar = Path.of(System.getProperty("knapcount.jar")).toAbsolutePath().toString();
    ProcessBuilder command = new ProcessBuilder(java, "-Djava.io.tmpdir=" + scratch, "-jar", jar);
    command.command().addAll(List.of(line.split(" ")));
    Path log = scratch.resolve("log");
    Process process =
        command
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    try {
      assertEquals(0, process.waitFor(), Files.readString(log));
    } finally {
      process.destroyForcibly();
    }
    return Files.readString(log);
  }
}
