package dev.graft.bench;

import dev.graft.Graft;
import dev.graft.ImportJob;
import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Schema;
import dev.graft.input.Chunk;
import dev.graft.input.InputFile;
import dev.graft.input.RowFile;
import dev.graft.input.RowFiles;
import dev.graft.mapping.ImportPlan;
import dev.graft.mapping.Mapping;
import dev.graft.mapping.RowMapper;
import dev.graft.mapping.RowOutcomes;
import dev.graft.mapping.Source;
import dev.graft.store.Snapshot;
import dev.graft.store.Store;
import dev.graft.write.MutationSink;
import dev.graft.write.MutationWriter;
import dev.graft.write.Rulebook;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** About one bucket's worth of the main workload's people or follows, read into chunks. */
@State(Scope.Benchmark)
public class Sample {
  public static final int ROWS = 10_000;

  private static final Path MAPPING = Path.of("bench", "mappings", "load.yaml");
  private static final int CHUNK_BYTES = 256 << 10;

  @Param({"people", "follows"})
  public String table;

  private final List<Chunk> chunks = new ArrayList<>();
  private Path folder;
  private Mapping mapping;
  private int sourceIndex;
  private InputFile input;
  private RowFile file;

  @Setup
  public void read() throws IOException {
    folder = Files.createTempDirectory("graft-jmh");
    boolean people = kind() == Kind.NODE;
    new Generator(folder, new Population(people ? ROWS : ROWS / 4, 1)).write("main");
    mapping = Mapping.read(MAPPING, Map.of("DATA", folder.toString()), Map.of());
    sourceIndex = people ? 0 : 1;
    input = new InputFile(folder.resolve(table + ".csv"), table);
    file = RowFiles.open(input, source().options(), source().wantedColumns());
    for (Chunk chunk; file.next(chunk = new Chunk(CHUNK_BYTES)); ) {
      chunks.add(chunk);
    }
  }

  public Kind kind() {
    return table.equals("people") ? Kind.NODE : Kind.RANKED_EDGE;
  }

  public Source source() {
    return mapping.sources().get(sourceIndex);
  }

  public List<Chunk> chunks() {
    return chunks;
  }

  /** A store that is not there until {@link #load} is called. */
  public Store store() {
    return Store.at(folder.resolve("store"));
  }

  public void load() {
    Graft.at(folder.resolve("store"))
        .run(ImportJob.of(MAPPING).variable("DATA", folder.toString()));
  }

  public RowMapper mapper(Snapshot base, MutationSink sink) {
    MutationWriter writer = new MutationWriter(base.names(), base.hasher(), sink);
    return ImportPlan.compile(mapping, mapping.schemaOver(null), base.names())
        .bind(sourceIndex, input, file.layout())
        .mapper(0, writer, new NoLosses(), new LongAdder());
  }

  /** All that the rows map to, as {@link dev.graft.write.Frame}s. */
  public Bytes frames(Snapshot base) {
    Bytes frames = new Bytes();
    RowMapper mapper = mapper(base, hash -> frames);
    for (Chunk chunk : chunks) {
      mapper.map(chunk.rows());
    }
    return frames;
  }

  public Rulebook rulebook(Snapshot base) {
    Schema schema = mapping.schemaOver(null);
    ImportPlan plan = ImportPlan.compile(mapping, schema, base.names());
    List<String> files = List.of(input.name(), MAPPING.toString());
    return new Rulebook(schema, base.packer(), plan.rules(), List.of(), files, new LongAdder());
  }

  @TearDown
  public void delete() throws IOException {
    file.close();
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    }
  }

  private static final class NoLosses implements RowOutcomes {
    @Override
    public void rejected(long line, int ordinal, int rule, Code code, String message) {
      throw new IllegalStateException("line " + line + " was rejected: " + message);
    }

    @Override
    public void skipped() {
      throw new IllegalStateException("a write was skipped");
    }

    @Override
    public void lost(int rule) {
      throw new IllegalStateException("a write was lost");
    }
  }
}
