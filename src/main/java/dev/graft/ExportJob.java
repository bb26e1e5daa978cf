package dev.graft;

import dev.graft.output.Export;
import dev.graft.output.Format;
import java.util.LinkedHashSet;
import java.util.Set;

/** How to export a graph. Each method changes this object and returns it. */
public final class ExportJob {
  private final Format format;
  private final Set<String> labels = new LinkedHashSet<>();
  private boolean sorted;

  private ExportJob(Format format) {
    this.format = format;
  }

  /** The format is "jsonl", "csv", "graphml", "neo4j", "gql", "ngql" or "cypher". */
  public static ExportJob as(String format) {
    return new ExportJob(Format.named(format));
  }

  /** Exports only entities with this label. Call it again to add more. */
  public ExportJob label(String label) {
    labels.add(label);
    return this;
  }

  /** True gives equal graphs the same order, whatever store they are in. */
  public ExportJob sorted(boolean sorted) {
    this.sorted = sorted;
    return this;
  }

  Export export() {
    return new Export(format, labels, sorted);
  }
}
