package dev.graft.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** Plays one .case file; src/test/resources/cases/README.md gives the format. */
final class CasePlayer {
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|[^\\s'\"])+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");
  private static final Pattern BYTE = Pattern.compile("\\\\x(..)");
  private static final Pattern FINGERPRINT = Pattern.compile("\"fingerprint\":\"([0-9a-f]{32})\"");

  private final Shell shell;
  private @Nullable String fingerprint;

  private record Section(int line, List<String> words, List<String> body) {}

  CasePlayer(Path folder) {
    shell = new Shell(folder);
  }

  void play(Path file) throws IOException {
    List<Section> sections = sections(Files.readString(file));
    assertThat(sections).as("it runs something").anyMatch(s -> s.words().get(0).equals("graft"));
    for (Section section : sections) {
      List<String> arguments = section.words().subList(1, section.words().size());
      try {
        switch (section.words().get(0)) {
          case "file" -> write(arguments, section.body());
          case "graft" -> call(arguments, checks(section));
          case "graph" -> graph(arguments.isEmpty() ? "store" : arguments.get(0), checks(section));
          default -> throw new AssertionError("no such section");
        }
      } catch (AssertionError fault) {
        throw new AssertionError(file + ":" + section.line() + ": " + fault.getMessage(), fault);
      }
    }
  }

  /** Splits a line into words as a shell does, as far as quotes go. */
  static List<String> words(String line) {
    return WORD.matcher(line)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  private static List<Section> sections(String text) {
    List<Section> sections = new ArrayList<>();
    String[] lines = text.replaceFirst("\n\\z", "").split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (lines[i].startsWith("--- ")) {
        sections.add(new Section(i + 1, words(lines[i].substring(4)), new ArrayList<>()));
      } else if (!sections.isEmpty()) {
        sections.get(sections.size() - 1).body().add(lines[i]);
      }
    }
    return sections;
  }

  private static List<String> checks(Section section) {
    return section.body().stream().filter(l -> !l.isEmpty() && !l.startsWith("#")).toList();
  }

  private void write(List<String> arguments, List<String> lines) throws IOException {
    Map<String, String> options = new HashMap<>();
    for (String option : arguments.subList(1, arguments.size())) {
      String[] parts = option.split("=", 2);
      options.put(parts[0], parts[parts.length - 1]);
    }
    String end = options.containsKey("crlf") ? "\r\n" : options.containsKey("cr") ? "\r" : "\n";
    boolean finalEnd = !lines.isEmpty() && !options.containsKey("no-final-newline");
    String text =
        (options.containsKey("bom") ? "\ufeff" : "")
            + String.join(end, lines)
            + (finalEnd ? end : "");
    byte[] data = text.getBytes(charset(options.getOrDefault("encoding", "utf-8")));
    if (options.containsKey("escapes")) {
      data = unescape(data);
    }
    if (options.containsKey("gzip")) {
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (OutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(data);
      }
      data = packed.toByteArray();
    }
    int cut = Integer.parseInt(options.getOrDefault("cut", "0"));
    shell.write(arguments.get(0), Arrays.copyOf(data, data.length - cut));
  }

  private static Charset charset(String name) {
    return Charset.forName(name.replace("latin-1", "latin1").replaceFirst("-([lb]e)$", "$1"));
  }

  private static byte[] unescape(byte[] data) {
    return BYTE.matcher(new String(data, ISO_8859_1).replace("\\t", "\t"))
        .replaceAll(
            m -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(m.group(1), 16))))
        .getBytes(ISO_8859_1);
  }

  private void call(List<String> arguments, List<String> checks) {
    Shell.Result result = shell.call(arguments.toArray(String[]::new));
    String printed = result.out() + result.err();
    assertThat(result.err()).doesNotContain("\tat ");
    String before = fingerprint;
    Matcher found = FINGERPRINT.matcher(result.out());
    String now = found.find() ? found.group(1) : null;
    fingerprint = now == null ? before : now;
    String exit = checks.stream().filter(c -> c.startsWith("exit ")).findAny().orElse("exit 0");
    assertThat("exit " + result.exitCode()).as("%s", printed).isEqualTo(exit);
    List<Object> lines = new ArrayList<>();
    for (String check : checks) {
      String[] parts = check.split(" ", 2);
      switch (parts[0]) {
        case "exit" -> {}
        case "line" -> lines.add(JsonPattern.parse(parts[1]));
        case "says" -> assertThat(printed).containsIgnoringCase(parts[1]);
        case "json" -> matchLines(List.of(JsonPattern.parse(parts[1])), result.out(), false);
        case "same-fingerprint" -> assertThat(now).isNotNull().isEqualTo(before);
        case "new-fingerprint" ->
            assertThat(Arrays.asList(now, before)).doesNotContainNull().doesNotHaveDuplicates();
        default -> throw new AssertionError("no such check: " + check);
      }
    }
    if (!lines.isEmpty()) {
      matchLines(lines, result.out(), false);
    }
  }

  private void graph(String store, List<String> lines) {
    Shell.Result export = shell.call("export", "--store", store);
    if (export.exitCode() != 0) {
      assertThat(export.err()).contains("no-store");
    }
    matchLines(lines.stream().map(CasePlayer::entity).toList(), export.out(), true);
  }

  private static Object entity(String line) {
    Map<Object, Object> entity = new HashMap<>((Map<?, ?>) JsonPattern.parse(line));
    entity.putIfAbsent("properties", Map.of());
    entity.putIfAbsent("type", entity.containsKey("from") ? "edge" : "node");
    if (entity.get("type").equals("edge") && !entity.containsKey("id")) {
      entity.putIfAbsent("rank", 0L);
    }
    return entity;
  }

  private static void matchLines(List<Object> wanted, String output, boolean whole) {
    List<String> left = new ArrayList<>(output.lines().toList());
    for (Object want : wanted) {
      left.remove(
          left.stream()
              .filter(line -> JsonPattern.matches(want, JsonPattern.parse(line), whole))
              .findFirst()
              .orElseThrow(() -> new AssertionError("no line like " + want + " among " + left)));
    }
    assertThat(left).as("unexpected lines").isEmpty();
  }
}
