package dev.graft.pipeline;

import dev.graft.graph.Allowance;
import dev.graft.mapping.Mapping;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What to import.
 *
 * @param environment where variables that are not given are looked up
 * @param inputs by source, the files or globs that replace its own; {@code -} is standard input
 * @param only the sources to read; all of them if empty
 * @param maxRejects replaces every limit of the mapping
 * @param prune false says that the input is partial
 * @param release graft's own, since only the release that ran a mapping can call it up to date
 */
public record ImportRequest(
    Path mapping,
    Map<String, String> variables,
    Map<String, String> environment,
    Map<String, List<Path>> inputs,
    Set<String> only,
    @Nullable Allowance maxRejects,
    @Nullable Allowance maxPrune,
    boolean prune,
    InputStream standardInput,
    String release) {
  /** Reads the mapping's file, and checks all of it that needs no store and no input. */
  public Mapping readMapping() {
    return Mapping.read(mapping, variables, environment);
  }
}
