package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Schema;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A schema's bytes in a store. */
final class SchemaCodec {
  private static final List<Schema.Model> MODELS =
      List.of(Schema.Model.OPEN, Schema.Model.TYPED, Schema.Model.TAGGED);

  private static final int EDGE_IDS = 1;
  private static final int EDGE_KEY = 2;
  private static final int NOT_NULL = 1;
  private static final int HAS_DEFAULT = 2;

  private SchemaCodec() {}

  static Slice toBytes(Schema schema) {
    Bytes out = new Bytes().putByte(MODELS.indexOf(schema.model()));
    write(schema.idType(), out);
    String edgeKey = schema.edgeKey();
    out.putByte((schema.edgeIds() ? EDGE_IDS : 0) | (edgeKey != null ? EDGE_KEY : 0));
    if (edgeKey != null) {
      out.putText(edgeKey);
    }
    write(schema.nodes(), out);
    write(schema.edges(), out);
    return new Slice().set(out);
  }

  private static void write(Map<String, Map<String, Schema.Property>> labels, Bytes out) {
    out.putVarint(labels.size());
    for (Map.Entry<String, Map<String, Schema.Property>> label : labels.entrySet()) {
      out.putText(label.getKey()).putVarint(label.getValue().size());
      for (Map.Entry<String, Schema.Property> entry : label.getValue().entrySet()) {
        Schema.Property property = entry.getValue();
        write(property.type(), out.putText(entry.getKey()));
        out.putByte(
            (property.notNull() ? NOT_NULL : 0) | (property.hasDefault() ? HAS_DEFAULT : 0));
        ValueCodec.writeTagged(property.defaultValue(), out);
      }
    }
  }

  private static void write(@Nullable Type type, Bytes out) {
    if (type == null) {
      out.putByte(ValueType.NULL.tag());
      return;
    }
    out.putByte(type.base().tag()).putVarint(type.size());
    if (type.base() == ValueType.LIST) {
      write(type.item(), out);
    }
  }

  static Schema read(Slice in) {
    Schema.Model model = MODELS.get(in.readByte());
    Type idType = readType(in.readByte(), in);
    int flags = in.readByte();
    String edgeKey = (flags & EDGE_KEY) != 0 ? in.readText() : null;
    return new Schema(
        model, idType, (flags & EDGE_IDS) != 0, edgeKey, readLabels(in), readLabels(in));
  }

  private static Map<String, Map<String, Schema.Property>> readLabels(Slice in) {
    Map<String, Map<String, Schema.Property>> labels = new HashMap<>();
    for (int left = in.readCount(); left > 0; left--) {
      Map<String, Schema.Property> properties = new LinkedHashMap<>();
      labels.put(in.readText(), properties);
      for (int count = in.readCount(); count > 0; count--) {
        String name = in.readText();
        Type type = readType(in.readByte(), in);
        int flags = in.readByte();
        Object value = ValueCodec.readTagged(in);
        properties.put(
            name,
            new Schema.Property(type, (flags & NOT_NULL) != 0, (flags & HAS_DEFAULT) != 0, value));
      }
    }
    return labels;
  }

  private static Type readType(int tag, Slice in) {
    ValueType base = ValueType.ofTag(tag);
    int size = in.readCount();
    int itemTag = base == ValueType.LIST ? in.readByte() : ValueType.NULL.tag();
    return new Type(base, size, itemTag == ValueType.NULL.tag() ? null : readType(itemTag, in));
  }
}
