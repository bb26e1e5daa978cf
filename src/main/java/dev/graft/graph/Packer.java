package dev.graft.graph;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns entities into records and back, for code that is not on the path of every row. */
public record Packer(Names names, KeyHasher hasher) {
  public Packed pack(Entity entity) {
    Packed record =
        entity instanceof Edge edge ? edgeKey(edge) : key(Kind.NODE, ((Node) entity).id());
    Bytes shape = new Bytes().putVarint(entity.labels().size());
    for (String label : entity.labels()) {
      shape.putVarint(names.number(label));
    }
    Bytes values = new Bytes();
    for (Map.Entry<String, Object> property : entity.properties().entrySet()) {
      ValueType type = ValueCodec.write(property.getValue(), values);
      shape.putVarint(names.number(property.getKey())).putByte(type.tag());
    }
    record.shape.set(shape);
    record.values.set(values);
    return record;
  }

  /** A record with nothing but an id, by which to find a node or an edge with an id. */
  public Packed key(Kind kind, String id) {
    Packed record = new Packed();
    Slice utf8 = Slice.of(id);
    record.kind = kind;
    record.hash = hasher.ofId(utf8);
    record.key.set(new Bytes(utf8.length()).putSized(utf8));
    record.shape.set(Slice.of(new byte[1]));
    return record;
  }

  private Packed edgeKey(Edge edge) {
    Slice from = Slice.of(edge.from());
    Slice to = Slice.of(edge.to());
    Bytes endpoints = new Bytes().putSized(from).putSized(to);
    if (edge.id() != null) {
      Packed record = key(Kind.ID_EDGE, edge.id());
      record.ends.set(endpoints);
      return record;
    }
    Packed record = new Packed();
    record.kind = Kind.RANKED_EDGE;
    record.hash = KeyHasher.ofRankedEdge(hasher.ofId(from), hasher.ofId(to));
    record.key.set(endpoints.putSigned(edge.rank()));
    return record;
  }

  /** The entity in a record. A mutation's nulls are left out. */
  public Entity unpack(Packed record) {
    Slice shape = new Slice().set(record.shape);
    List<String> labels = new ArrayList<>();
    for (int left = shape.readCount(); left > 0; left--) {
      labels.add(names.text(shape.readCount()));
    }
    Map<String, Object> properties = new HashMap<>();
    Slice values = new Slice().set(record.values);
    while (!shape.isEmpty()) {
      String name = names.text(shape.readCount());
      Object value = ValueCodec.read(ValueType.ofTag(shape.readByte()), values);
      if (value != null) {
        properties.put(name, value);
      }
    }
    Slice key = new Slice().set(record.key);
    if (record.kind == Kind.NODE) {
      return new Node(key.readText(), labels, properties);
    }
    String id = record.kind == Kind.ID_EDGE ? key.readText() : null;
    Slice ends = new Slice().set(record.endpoints());
    String from = ends.readText();
    String to = ends.readText();
    return new Edge(id, labels.get(0), from, to, id == null ? ends.readSigned() : 0, properties);
  }

  /** Names a record's entity in a message; its key is enough. */
  public String describe(Packed record) {
    if (record.kind == Kind.RANKED_EDGE) {
      return unpack(record).describe();
    }
    String id = new Slice().set(record.key).readText();
    return (record.kind == Kind.NODE ? "node " : "edge ") + Texts.quote(id);
  }
}
