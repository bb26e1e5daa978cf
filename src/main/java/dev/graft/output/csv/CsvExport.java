package dev.graft.output.csv;

import dev.graft.graph.Entity;
import dev.graft.graph.Schema;
import dev.graft.output.Content;
import dev.graft.output.Folder;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The {@code csv} export. One pass over the graph finds the tables, and a second fills them. */
public final class CsvExport {
  private CsvExport() {}

  public static void write(Content content, Folder folder) throws IOException {
    Schema schema = content.schema();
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
}
