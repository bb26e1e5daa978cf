package dev.graft.script.tck;

import dev.graft.script.tck.Feature.Scenario;
import dev.graft.script.tck.Feature.Step;
import dev.graft.script.tck.Player.Outcome;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/**
 * Plays NebulaGraph's own scenarios. The arguments are their folder, and the record of how many
 * steps pass and why the others differ.
 */
public final class NebulaTck {
  private NebulaTck() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<List<Outcome>> scenarios = playAll(folder);
    List<Outcome> steps = scenarios.stream().flatMap(List::stream).toList();
    List<String> record = Files.readAllLines(Path.of(arguments[1]));
    List<String> faults = compare(steps, record);
    System.out.println("scenarios: " + counts(scenarios.stream().map(NebulaTck::asOne).toList()));
    System.out.println("steps:     " + counts(steps));
    faults.forEach(System.out::println);
    System.exit(faults.isEmpty() ? 0 : 1);
  }

  private static List<List<Outcome>> playAll(Path folder) throws IOException {
    List<List<Outcome>> scenarios = new ArrayList<>();
    try (Stream<Path> files = Files.walk(folder.resolve("features"))) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        for (Scenario scenario : Feature.read(file)) {
          List<Outcome> outcomes = new ArrayList<>();
          for (List<Step> run : scenario.runs()) {
            try (Player player = new Player(folder.resolve("data"))) {
              outcomes.addAll(player.play(run));
            }
          }
          scenarios.add(outcomes);
        }
      }
    }
    return scenarios;
  }

  private static Outcome asOne(List<Outcome> steps) {
    boolean differs = steps.stream().anyMatch(step -> step.fault() != null);
    return new Outcome("", steps.stream().allMatch(Outcome::covered), differs ? "differs" : null);
  }

  private static long passing(List<Outcome> all) {
    return all.stream().filter(one -> one.covered() && one.fault() == null).count();
  }

  private static String counts(List<Outcome> all) {
    long covered = all.stream().filter(Outcome::covered).count();
    return "%s in all, %s covered: %s pass, %s differ"
        .formatted(all.size(), covered, passing(all), covered - passing(all));
  }

  /** The record has "passing N", and under each reason indented lines of a file and its lines. */
  private static List<String> compare(List<Outcome> steps, List<String> record) {
    List<String> faults = new ArrayList<>();
    Set<String> listed = new TreeSet<>();
    long recorded = Long.MAX_VALUE;
    for (String line : record) {
      List<String> words = List.of(line.strip().split(" +"));
      if (line.startsWith("passing ")) {
        recorded = Long.parseLong(words.get(1));
      } else if (line.startsWith(" ")) {
        words.stream().skip(1).forEach(number -> listed.add(words.get(0) + ":" + number));
      }
    }
    if (passing(steps) < recorded) {
      faults.add("fewer steps pass than the " + recorded + " on record");
    }
    for (Outcome step : steps) {
      if (step.fault() != null && !listed.remove(step.place())) {
        faults.add(step.place() + " " + step.fault());
      }
    }
    listed.forEach(place -> faults.add(place + " is listed, but does not differ; take it out"));
    return faults;
  }
}
