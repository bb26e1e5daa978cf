package dev.graft.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.graph.Bytes;
import dev.graft.graph.Code;
import dev.graft.graph.JsonText;
import dev.graft.graph.KeyHasher;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.input.Chunk;
import dev.graft.input.InputFile;
import dev.graft.input.RowFile;
import dev.graft.input.RowFiles;
import dev.graft.write.Frame;
import dev.graft.write.Mutation;
import dev.graft.write.MutationSink;
import dev.graft.write.MutationWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Consumer;

/** Runs a file through a mapping's first source, and keeps all that comes of it as text. */
final class Mapped implements MutationSink, RowOutcomes {
  /** Each mutation as "identity [labels] name=value ...", with values as JSON. */
  final List<String> writes = new ArrayList<>();

  /** Each reject as "line code message". */
  final List<String> rejects = new ArrayList<>();

  final List<String> warnings = new ArrayList<>();
  final LongAdder cuts = new LongAdder();
  final ImportPlan plan;
  int skipped;
  int lost;

  private final Mapping mapping;
  private final Names names = new Names();
  private final Bytes buffer = new Bytes();

  Mapped(Mapping mapping) {
    this.mapping = mapping;
    plan = ImportPlan.compile(mapping, mapping.schemaOver(null), names);
  }

  static Mapping mapping(String yaml) {
    return Mapping.parse(yaml.getBytes(UTF_8), Path.of("m.yaml"), Map.of(), Map.of());
  }

  Mapped read(Path file) {
    return read(file, 1 << 12, new Random(0), binding -> {});
  }

  /** Deals chunks of that size to three mappers at random, as threads would take them. */
  Mapped read(Path file, int chunkBytes, Random dealer, Consumer<Binding> prepare) {
    Source source = mapping.sources().get(0);
    InputFile input = new InputFile(file, String.valueOf(file.getFileName()));
    try (RowFile rows = RowFiles.open(input, source.options(), source.wantedColumns())) {
      Binding binding = plan.bind(0, input, rows.layout());
      prepare.accept(binding);
      MutationWriter writer = new MutationWriter(names, new KeyHasher(1), this);
      RowMapper[] mappers = new RowMapper[3];
      Chunk chunk = new Chunk(chunkBytes);
      while (rows.next(chunk)) {
        int taker = dealer.nextInt(mappers.length);
        if (mappers[taker] == null) {
          mappers[taker] = binding.mapper(0, writer, this, cuts);
        }
        mappers[taker].map(chunk.rows());
        showFrames();
      }
      warnings.addAll(binding.findings().finish());
    }
    return this;
  }

  @Override
  public Bytes bufferFor(long hash) {
    return buffer;
  }

  /** Endpoints are the pipeline's to check, so their frames are passed over. */
  private void showFrames() {
    for (int frame = 0; frame < buffer.size(); frame = Frame.end(buffer.array(), frame)) {
      if (Frame.lane(buffer.array(), frame) != Frame.NEEDED_LANE) {
        show(Frame.read(buffer.array(), frame, new Mutation()));
      }
    }
    buffer.clear();
  }

  private void show(Mutation mutation) {
    Kind kind = mutation.record.kind;
    StringBuilder shown = new StringBuilder();
    if (kind != Kind.RANKED_EDGE) {
      shown.append(new Slice().set(mutation.record.key).readText()).append(' ');
    }
    if (kind != Kind.NODE) {
      Slice ends = new Slice().set(mutation.record.endpoints());
      shown.append(ends.readText()).append("->").append(ends.readText());
      shown.append(kind == Kind.RANKED_EDGE ? "@" + ends.readSigned() : "").append(' ');
    }
    Slice shape = mutation.record.shape;
    List<String> labels = new ArrayList<>();
    for (int left = shape.readCount(); left > 0; left--) {
      labels.add(names.text(shape.readCount()));
    }
    shown.append(labels);
    while (!shape.isEmpty()) {
      shown.append(' ').append(names.text(shape.readCount())).append('=');
      ValueType type = ValueType.ofTag(shape.readByte());
      JsonText.append(shown, ValueCodec.read(type, mutation.record.values));
      shown.append(type == ValueType.DECIMAL || type == ValueType.JSON ? ":" + type : "");
    }
    writes.add(shown.toString());
  }

  @Override
  public void rejected(long line, int ordinal, int rule, Code code, String message) {
    rejects.add(line + " " + code + " " + message);
  }

  @Override
  public void skipped() {
    skipped++;
  }

  @Override
  public void lost(int rule) {
    lost++;
  }
}
