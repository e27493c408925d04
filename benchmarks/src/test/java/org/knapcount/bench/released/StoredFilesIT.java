package org.knapcount.bench.released;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.knapcount.bench.cli.Jar;

/**
 * Opens what the released build stored. It goes through the jar and plain CSV alone, so that no
 * change to the project's classes has to touch it.
 */
@Timeout(120)
class StoredFilesIT {
  private static final Path RELEASED = Path.of("src/test/resources/released");
  private static final int POINTS = 22;

  @TempDir Path folder;

  @BeforeEach
  void copyTheStoredFiles() throws IOException {
    try (Stream<Path> all = Files.walk(RELEASED)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        Path copy = folder.resolve(RELEASED.relativize(file).toString());
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
  }

  private String knapcount(String line) throws IOException, InterruptedException {
    return Jar.run(folder, folder, line);
  }

  private static List<Map<String, String>> rows(Path file) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    try (CSVParser parser = format.parse(Files.newBufferedReader(file))) {
      return parser.stream().map(CSVRecord::toMap).toList();
    }
  }

  /** Later builds may add columns and rows; each stored row must be there with every cell. */
  private void assertHolds(String now, String stored, int firstRows) throws IOException {
    List<Map<String, String>> held = rows(folder.resolve(now));
    for (Map<String, String> row : rows(RELEASED.resolve(stored)).subList(0, firstRows)) {
      assertTrue(
          held.stream().anyMatch(other -> other.entrySet().containsAll(row.entrySet())),
          now + " has lost " + row);
    }
  }

  private void assertHolds(String now, String stored) throws IOException {
    assertHolds(now, stored, rows(RELEASED.resolve(stored)).size());
  }

  @Test
  void reportKeepsEveryCellAndJudgesThePlansOwnClaim() throws Exception {
    String printed = knapcount("report run --out again --history history.csv");
    assertFalse(printed.contains("warning:"), printed);
    assertHolds("again/measurements.csv", "run/measurements.csv");
    assertHolds("again/samples.csv", "run/samples.csv");
    assertHolds("again/environment.csv", "run/environment.csv");
    assertTrue(
        Files.readString(folder.resolve("again/claims.csv")).contains("baseline-is-quadratic"));
    assertTrue(
        Files.readString(folder.resolve("again/report.md")).contains("The baseline is quadratic"));
  }

  @Test
  void historyKeepsItsRowsAndKnowsTheirBenchmarksAgain() throws Exception {
    knapcount("history run --file history.csv");
    assertEquals(POINTS, rows(folder.resolve("history.csv")).size());
    knapcount("history run --file history.csv --commit later");
    assertEquals(2 * POINTS, rows(folder.resolve("history.csv")).size());
    assertHolds("history.csv", "history.csv");
  }

  @Test
  void aRunThatWasCutShortIsFinishedAndComparesWithTheWholeOne() throws Exception {
    Path cut = Files.createDirectory(folder.resolve("cut"));
    for (String name : List.of("samples.csv", "environment.csv", "stated-claims.csv")) {
      Files.copy(folder.resolve("run").resolve(name), cut.resolve(name));
    }
    List<String> lines = Files.readAllLines(folder.resolve("run/measurements.csv"));
    Files.writeString(
        cut.resolve("measurements.csv"), String.join("\r\n", lines.subList(0, POINTS)) + "\r\n");

    knapcount("run --plan plan.toml --out cut --resume");
    assertEquals(POINTS, rows(cut.resolve("measurements.csv")).size());
    assertHolds("cut/measurements.csv", "run/measurements.csv", POINTS - 1);
    assertHolds("cut/samples.csv", "run/samples.csv");

    String compared = knapcount("compare run cut");
    assertEquals(
        POINTS, compared.lines().filter(row -> row.matches("\\|.* n=\\d.*")).count(), compared);
  }

  @Test
  void aRunOnAnInstanceFileIsResumedWithoutMeasuringAgain() throws Exception {
    knapcount("run --instances instance.txt --solvers exact --out files --resume");
    assertEquals(1, rows(folder.resolve("files/measurements.csv")).size());
    assertHolds("files/measurements.csv", "files/measurements.csv");
  }

  /** 178 of the 2,700 choices weigh at most 100, by enumeration. */
  @Test
  void aGeneratedInstanceHasItsCountAndIsGeneratedAlike() throws Exception {
    String answer = knapcount("count instance.txt --format json");
    assertTrue(answer.contains("\"lower\":\"178\",\"upper\":\"178\""), answer);
    assertEquals(
        Files.readString(folder.resolve("instance.txt")),
        knapcount("generate --family large-u -n 6 --seed 3 --max-weight 50 --max-multiplicity 4"));
  }
}
