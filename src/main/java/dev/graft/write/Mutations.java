package dev.graft.write;

import dev.graft.graph.Bytes;
import dev.graft.graph.Kind;
import dev.graft.graph.Limits;
import dev.graft.graph.Names;
import dev.graft.graph.Packer;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.Values;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/**
 * Makes mutations from Java values, for statements and the API, and fits them to the schema.
 * Properties go by their stored names, and a null clears one. For one thread; a mutation is valid
 * until the next is made. Whatever does not fit is a {@link Rejection}.
 */
public final class Mutations {
  private final Schema schema;
  private final Names names;
  private final LongAdder cuts;
  private final Declarations nodes;
  private final Declarations edges;
  private final MutationWriter writer;
  private final Bytes buffer = new Bytes();
  private final Mutation mutation = new Mutation();

  public Mutations(Schema schema, Packer packer, LongAdder cuts) {
    this.schema = schema;
    this.cuts = cuts;
    names = packer.names();
    nodes = new Declarations(schema, Kind.NODE, names);
    edges = new Declarations(schema, Kind.RANKED_EDGE, names);
    writer = new MutationWriter(names, packer.hasher(), hash -> buffer);
  }

  /** Says where the following mutations come from. */
  public void origin(int file, long line) {
    writer.row(file, line, 0);
  }

  public Mutation node(
      WriteRule rule, String id, Collection<String> labels, Map<String, ?> properties) {
    content(Kind.NODE, rule, labels, properties);
    writer.node(id(id));
    return written();
  }

  public Mutation idEdge(
      WriteRule rule, String id, String label, String from, String to, Map<String, ?> properties) {
    content(Kind.ID_EDGE, rule, List.of(label), properties);
    writer.idEdge(id(id), id(from), id(to));
    return written();
  }

  public Mutation rankedEdge(
      WriteRule rule, String label, String from, String to, long rank, Map<String, ?> properties) {
    content(Kind.RANKED_EDGE, rule, List.of(label), properties);
    writer.rankedEdge(id(from), id(to), rank);
    return written();
  }

  /** The frames after the first only name endpoints, which the caller looks up as it goes. */
  private Mutation written() {
    return Frame.read(buffer.array(), 0, mutation);
  }

  private void content(
      Kind kind, WriteRule rule, Collection<String> labels, Map<String, ?> properties) {
    TreeSet<String> sorted = new TreeSet<>(Texts.BY_CODE_POINT);
    sorted.addAll(labels);
    int[] numbers = new int[sorted.size()];
    int count = 0;
    for (String label : sorted) {
      numbers[count++] = names.number(label);
    }
    buffer.clear();
    writer.begin(rule, numbers, count);
    for (Map.Entry<String, ?> property : Values.sorted(properties).entrySet()) {
      int name = names.number(property.getKey());
      Object value = fit(kind, numbers, name, property.getValue());
      writer.property(name, ValueCodec.write(value, writer.values()));
    }
  }

  private @Nullable Object fit(Kind kind, int[] labels, int name, @Nullable Object value) {
    if (schema.model() == Schema.Model.OPEN || labels.length == 0) {
      return value;
    }
    Declarations declarations = kind == Kind.NODE ? nodes : edges;
    int owner = labels[0];
    for (int label : labels) {
      owner = label == declarations.tagOf(name) ? label : owner;
    }
    Schema.Property declared = declarations.property(owner, name).property();
    try {
      return value == null ? null : declared.type().fit(value, cuts);
    } catch (Rejection rejection) {
      throw rejection.about("property " + Texts.quote(names.text(name)));
    }
  }

  private static Slice id(String id) {
    Slice utf8 = Slice.of(id);
    if (utf8.length() > Limits.ID_BYTES) {
      throw Rejection.badValue("the id " + Texts.quote(id) + " is over 4 KiB; use a shorter one");
    }
    return utf8;
  }
}
