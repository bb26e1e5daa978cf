package dev.graft.output.csv;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Schema;
import dev.graft.graph.Texts;
import dev.graft.output.Content;
import dev.graft.output.Folder;
import dev.graft.output.Warnings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The {@code csv} export. One pass over the graph finds the tables, and a second fills them. */
public final class CsvExport {
  private CsvExport() {}

  public static void write(Content content, Folder folder, Warnings warnings) throws IOException {
    Schema schema = schemaToDeclare(content, warnings);
    List<Iterable<? extends Entity>> parts = List.of(content.nodes(), content.edges());
    Tables tables = new Tables(schema);
    for (Iterable<? extends Entity> entities : parts) {
      entities.forEach(tables::makeRoomFor);
    }
    MappingText mapping = new MappingText(schema);
    Map<Table, TableFile> files = new HashMap<>();
    for (Table table : tables.all()) {
      TableFile file = new TableFile(table, schema, folder);
      files.put(table, file);
      mapping.add(table, file);
    }
    folder.create("mapping", ".yaml").append(mapping.finish());
    for (Iterable<? extends Entity> entities : parts) {
      for (Entity entity : entities) {
        for (Table table : tables.holding(entity)) {
          Objects.requireNonNull(files.get(table)).write(entity);
        }
      }
    }
  }

  /** A mapping with an edge key can give no edge an id of its own, so there the key gives way. */
  private static Schema schemaToDeclare(Content content, Warnings warnings) {
    Schema schema = content.schema();
    String key = schema.edgeKey();
    if (key == null) {
      return schema;
    }
    for (Edge edge : content.edges()) {
      if (edge.id() != null && !edge.properties().containsKey(key)) {
        warnings.add(
            "%s has an id but not the edge key %s, so the mapping gives edges their ids and declares no key"
                .formatted(edge.describe(), Texts.quote(key)));
        return new Schema(
            schema.model(), schema.idType(), true, null, schema.nodes(), schema.edges());
      }
    }
    return schema;
  }
}
