package dev.graft.mapping;

import dev.graft.graph.Bytes;
import dev.graft.graph.Rejection;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.input.Row;
import dev.graft.write.Mode;
import org.jspecify.annotations.Nullable;

/** Makes the writes of an edge rule, whether an id, a key or its endpoints identify the edge. */
final class EdgeMapper extends RuleMapper {
  private final Slice nowhere = new Slice();
  private final boolean generated;
  private final @Nullable String keyName;
  private final @Nullable IdReader id;
  private final @Nullable IdReader from;
  private final @Nullable IdReader to;
  private final @Nullable Rank rank;

  private record Rank(
      ValueSpec spec, ValueReader reader, Converter converter, Bytes bytes, Slice view) {}

  EdgeMapper(Binding.BoundRule bound, RowContext context) {
    super(bound, context);
    Rule.Target target = rule.target();
    Type nodeIds = bound.plan().schema.idType();
    keyName = bound.plan().schema.edgeKey();
    generated = target.id() != null && target.id().generated();
    id = generated ? null : reader(target.id(), Type.STRING);
    from = reader(target.from(), nodeIds);
    to = reader(target.to(), nodeIds);
    ValueSpec spec = target.rank();
    if (spec == null) {
      rank = null;
    } else {
      rank = new Rank(spec, readers.of(spec), readers.intConverter(), new Bytes(), new Slice());
    }
  }

  private @Nullable IdReader reader(@Nullable IdSpec spec, Type type) {
    return spec == null ? null : new IdReader(spec, type, readers);
  }

  @Override
  void write(Row row) {
    if (id != null) {
      writeWithOwnId(row, id);
      return;
    }
    boolean labelled = labels.read();
    VariantWriter variant = variant();
    Slice key = variant.readEdgeKey(row);
    if (key != null) {
      writeWithId(row, key, variant, labelled);
    } else if (from == null || to == null) {
      if (!skips()) {
        throw missing("the edge key " + Texts.quote(String.valueOf(keyName)));
      }
    } else {
      writeBetween(row, from, to, variant, labelled);
    }
  }

  private void writeBetween(
      Row row, IdReader start, IdReader end, VariantWriter variant, boolean labelled) {
    Slice fromId = start.read(row);
    Slice toId = fromId == null ? null : end.read(row);
    if (fromId == null || toId == null || !labelled) {
      if (!skips()) {
        throw whatIsMissing(fromId == null ? start : end, toId);
      }
    } else if (generated) {
      writeValues(row, variant);
      writer.idEdge(writer.generateId(fromId, toId), fromId, toId);
    } else {
      long given = rank == null ? 0 : read(rank);
      writeValuesOrAddress(row, variant);
      writer.rankedEdge(fromId, toId, given);
    }
  }

  private Rejection whatIsMissing(IdReader lastRead, @Nullable Slice toId) {
    return toId == null ? lastRead.missing() : labels.missing();
  }

  private void writeWithOwnId(Row row, IdReader reader) {
    Slice given = reader.read(row);
    if (given == null) {
      if (!skips()) {
        throw reader.missing();
      }
      return;
    }
    boolean labelled;
    try {
      labelled = labels.read();
    } catch (Rejection rejection) {
      address(given, variant(), rejection);
      return;
    }
    writeWithId(row, given, variant(), labelled);
  }

  /** The id alone names the edge, so whatever else is wrong, the write still addresses it. */
  private void writeWithId(Row row, Slice given, VariantWriter variant, boolean labelled) {
    if (rule.mode() == Mode.DELETE || from == null || to == null) {
      writeValuesOrAddress(row, variant);
      writer.idEdge(given, nowhere, nowhere);
      return;
    }
    try {
      Slice fromId = from.read(row);
      Slice toId = fromId == null ? null : to.read(row);
      if (fromId != null && toId != null && labelled) {
        writeValues(row, variant);
        writer.idEdge(given, fromId, toId);
      } else if (!skips()) {
        throw whatIsMissing(fromId == null ? from : to, toId);
      }
    } catch (Rejection rejection) {
      address(given, variant, rejection);
    }
  }

  private void address(Slice given, VariantWriter variant, Rejection rejection) {
    rejectKnown(variant, rejection);
    writer.idEdge(given, nowhere, nowhere);
  }

  private static long read(Rank rank) {
    try {
      ValueType type = rank.converter().write(rank.reader().read(), rank.bytes().clear());
      return type == ValueType.NULL ? 0 : rank.view().set(rank.bytes()).readSigned();
    } catch (Rejection rejection) {
      throw rejection.about(rank.spec().subject() + " (rank)");
    }
  }
}
