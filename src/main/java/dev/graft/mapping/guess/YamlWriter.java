package dev.graft.mapping.guess;

import dev.graft.graph.JsonText;
import dev.graft.graph.Texts;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.yaml.snakeyaml.reader.StreamReader;

/** Writes a {@link Block} so that every text in it, comments included, stays text. */
final class YamlWriter {
  private static final Pattern BARE = Pattern.compile("[\\p{L}_$][\\p{L}\\p{N}_$./<>-]*");
  private static final Pattern KEYWORD = Pattern.compile("(?i)null|true|false|yes|no|on|off");
  private static final int WIDTH = 100;

  /** YAML finds the colon after a key only within 1,024 characters. */
  private static final int LONG_KEY = 1000;

  private final StringBuilder out = new StringBuilder();

  private YamlWriter() {}

  static String write(Block document) {
    YamlWriter writer = new YamlWriter();
    writer.block(document, "", "");
    return writer.out.toString();
  }

  private void block(Block block, String firstIndent, String indent) {
    String start = firstIndent;
    for (Block.Entry entry : block.entries()) {
      comments(entry.comments(), start.replace("- ", ""));
      String key = scalar(entry.key());
      out.append(start).append(key.length() > LONG_KEY ? "? " + key + "\n" + indent : key);
      out.append(':');
      value(entry.value(), indent);
      start = indent;
    }
    comments(block.lastComments(), indent);
  }

  private void value(Object value, String indent) {
    if (value instanceof Block nested) {
      out.append('\n');
      block(nested, indent + "  ", indent + "  ");
    } else if (value instanceof List<?> items && items.get(0) instanceof Block) {
      String gap = "\n";
      for (Object item : items) {
        out.append(gap);
        block((Block) item, indent + "  - ", indent + "    ");
        gap = indent.isEmpty() ? "\n" : "";
      }
    } else if (value instanceof List<?> items && inline(items).length() > WIDTH) {
      out.append('\n');
      items.forEach(item -> out.append(indent).append("  - ").append(inline(item)).append('\n'));
    } else {
      out.append(' ').append(inline(value)).append('\n');
    }
  }

  private void comments(List<String> comments, String indent) {
    for (String comment : comments) {
      StringBuilder line = new StringBuilder(indent).append('#');
      for (String word : escapeUnprintable(Texts.printable(comment)).split(" ", -1)) {
        if (line.length() + word.length() >= WIDTH && line.length() > indent.length() + 1) {
          out.append(line).append('\n');
          line.setLength(indent.length() + 1);
        }
        line.append(' ').append(word);
      }
      out.append(line).append('\n');
    }
  }

  private static String inline(Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> entry.getKey() + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> items) {
      return items.stream().map(YamlWriter::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? scalar(text.replace("${", "$${")) : value.toString();
  }

  private static String scalar(String text) {
    boolean bare = BARE.matcher(text).matches() && !KEYWORD.matcher(text).matches();
    return bare ? text : escapeUnprintable(JsonText.of(text));
  }

  /** Spells out what YAML forbids or takes for a line end. */
  private static String escapeUnprintable(String text) {
    StringBuilder safe = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      boolean breaks = point == 0x85 || point == 0x2028 || point == 0x2029 || point == 0xFEFF;
      if (breaks || !StreamReader.isPrintable(point)) {
        safe.append("\\u%04X".formatted(point));
      } else {
        safe.appendCodePoint(point);
      }
    }
    return safe.toString();
  }
}
