package dev.graft.script.tck;

import dev.graft.graph.JsonText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;

/** The sample graph of the scenarios, as a script made from its schema and its CSV files. */
final class NbaGraph {
  private NbaGraph() {}

  /** The graph with that name, which is nba or nba_int_vid. */
  static String script(Path data, String name) throws IOException {
    Path config = data.resolve(name).resolve("config.yaml");
    boolean hashed = name.endsWith("int_vid");
    StringBuilder script = new StringBuilder("CREATE SPACE nba (vid_type = ");
    script.append(hashed ? "INT64" : "FIXED_STRING(32)").append(");\n");
    for (String line : Files.readAllLines(config).stream().map(String::strip).toList()) {
      if (line.startsWith("CREATE ")) {
        script.append(line).append('\n');
      } else if (line.startsWith("- path: ")) {
        Path file = config.resolveSibling(line.substring("- path: ".length()));
        addRows(Files.readAllLines(file), hashed, script);
      }
    }
    return script.toString();
  }

  /** The header has :VID, or :SRC_VID, :DST_VID and perhaps :RANK; then label.name:type. */
  private static void addRows(List<String> lines, boolean hashed, StringBuilder script) {
    List<String> header = List.of(lines.get(0).split(","));
    int keys = (int) header.stream().filter(column -> column.startsWith(":")).count();
    StringJoiner names = new StringJoiner(", ", header.get(keys).split("\\.", 2)[0] + "(", ")");
    header.stream().skip(keys).forEach(column -> names.add(column.split("[.:]", 3)[1]));
    for (String line : lines.subList(1, lines.size())) {
      List<String> cells = List.of(line.split(","));
      StringJoiner values = new StringJoiner(", ", ":(", ");\n");
      for (int i = keys; i < cells.size(); i++) {
        boolean bare = header.get(i).endsWith(":int") || cells.get(i).equalsIgnoreCase("null");
        values.add(bare ? cells.get(i) : JsonText.of(cells.get(i)));
      }
      script.append(keys == 1 ? "INSERT VERTEX " : "INSERT EDGE ").append(names).append(" VALUES ");
      script.append(vid(cells.get(0), hashed));
      script.append(keys > 1 ? "->" + vid(cells.get(1), hashed) : "");
      script.append(keys > 2 ? "@" + cells.get(2) : "").append(values);
    }
  }

  private static String vid(String text, boolean hashed) {
    return hashed ? "hash(" + JsonText.of(text) + ")" : JsonText.of(text);
  }
}
