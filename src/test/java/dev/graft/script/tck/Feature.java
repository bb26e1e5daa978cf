package dev.graft.script.tck;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads as much of Gherkin as NebulaGraph's scenarios use. */
final class Feature {
  /** A step without its first word, with the text and the table below it. */
  record Step(String place, String words, StringBuilder text, List<List<String>> table) {
    Step with(List<String> names, List<String> values, int example) {
      String filled = text.toString();
      for (int i = 0; i < names.size(); i++) {
        filled = filled.replace("<" + names.get(i) + ">", values.get(i));
      }
      return new Step(place + "#" + example, words, new StringBuilder(filled), table);
    }
  }

  /** The runs of a scenario: one, or one for each example. Each starts with the background. */
  record Scenario(List<List<Step>> runs) {}

  private static final Pattern STEP = Pattern.compile("(?:Given|When|Then|And) (.*)|(Examples):");

  private Feature() {}

  /** The file's scenarios, without those that upstream skips. */
  static List<Scenario> read(Path file) throws IOException {
    List<Step> background = new ArrayList<>();
    List<List<Step>> kept = new ArrayList<>();
    List<Step> steps = background;
    boolean skip = false;
    boolean inText = false;
    int number = 0;
    for (String raw : Files.readAllLines(file)) {
      String line = raw.strip();
      Matcher step = STEP.matcher(line);
      number++;
      if (line.equals("\"\"\"")) {
        inText = !inText;
      } else if (inText) {
        steps.get(steps.size() - 1).text.append(line).append('\n');
      } else if (line.startsWith("|")) {
        List<String> cells = Stream.of(line.substring(1).split("\\|")).map(String::strip).toList();
        steps.get(steps.size() - 1).table.add(cells);
      } else if (line.startsWith("Scenario")) {
        steps = new ArrayList<>(background);
        kept.addAll(skip ? List.of() : List.of(steps));
        skip = false;
      } else if (step.matches()) {
        String words = step.group(step.group(1) != null ? 1 : 2);
        String place = file.getFileName() + ":" + number;
        steps.add(new Step(place, words, new StringBuilder(), new ArrayList<>()));
      } else {
        skip = skip || line.equals("@skip");
      }
    }
    return kept.stream().map(Feature::scenario).toList();
  }

  private static Scenario scenario(List<Step> steps) {
    Step last = steps.get(steps.size() - 1);
    if (!last.words.equals("Examples")) {
      return new Scenario(List.of(steps));
    }
    List<List<Step>> runs = new ArrayList<>();
    for (int i = 1; i < last.table.size(); i++) {
      List<Step> run = new ArrayList<>();
      for (Step step : steps.subList(0, steps.size() - 1)) {
        run.add(step.with(last.table.get(0), last.table.get(i), i));
      }
      runs.add(run);
    }
    return new Scenario(runs);
  }
}
