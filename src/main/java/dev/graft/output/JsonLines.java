package dev.graft.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.NumberOutput;
import dev.graft.graph.Bytes;
import dev.graft.graph.JsonText;
import dev.graft.graph.Kind;
import dev.graft.graph.Names;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import dev.graft.graph.ValueCodec;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints records as {@link JsonText} prints entities, but straight from bytes to bytes. */
final class JsonLines {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final int LONGEST_INT = 20;
  private static final byte[] NODE = utf8("{\"type\":\"node\",\"id\":");
  private static final byte[] LABELS = utf8(",\"labels\":[");
  private static final byte[] EDGE = utf8("{\"type\":\"edge\"");
  private static final byte[] ID = utf8(",\"id\":");
  private static final byte[] LABEL = utf8(",\"label\":");
  private static final byte[] FROM = utf8(",\"from\":");
  private static final byte[] TO = utf8(",\"to\":");
  private static final byte[] RANK = utf8(",\"rank\":");
  private static final byte[] PROPERTIES = utf8(",\"properties\":{");
  private static final byte[] END = utf8("}}\n");

  private final Names names;
  private final List<byte[]> quotedNames = new ArrayList<>();
  private final Bytes json = new Bytes(2 * BUFFER_BYTES);
  private final Slice shape = new Slice();
  private final Slice in = new Slice();
  private final Slice text = new Slice();

  JsonLines(Names names) {
    this.names = names;
  }

  void write(Records records, OutputStream out) throws IOException {
    Records.Cursor cursor = records.open();
    for (Packed record = cursor.next(); record != null; record = cursor.next()) {
      line(record);
      if (json.size() >= BUFFER_BYTES) {
        drain(out);
      }
    }
    drain(out);
  }

  private void drain(OutputStream out) throws IOException {
    out.write(json.array(), 0, json.size());
    json.clear();
  }

  private void line(Packed record) {
    shape.set(record.shape);
    in.set(record.key);
    if (record.kind == Kind.NODE) {
      node();
    } else {
      edge(record);
    }
    json.put(PROPERTIES);
    in.set(record.values);
    while (!shape.isEmpty()) {
      name().putByte(':');
      value(ValueType.ofTag(shape.readByte()));
      if (!shape.isEmpty()) {
        json.putByte(',');
      }
    }
    json.put(END);
  }

  private void node() {
    json.put(NODE);
    string().put(LABELS);
    for (int left = shape.readCount(); left > 0; left--) {
      name();
      if (left > 1) {
        json.putByte(',');
      }
    }
    json.putByte(']');
  }

  private void edge(Packed record) {
    json.put(EDGE);
    if (record.kind == Kind.ID_EDGE) {
      json.put(ID);
      string();
      in.set(record.ends);
    }
    json.put(LABEL);
    shape.readCount();
    name().put(FROM);
    string().put(TO);
    string();
    if (record.kind == Kind.RANKED_EDGE) {
      json.put(RANK);
      integer();
    }
  }

  private void value(ValueType type) {
    switch (type) {
      case STRING -> string();
      case INT -> integer();
      case DOUBLE, BOOL -> ascii(type);
      case DATE, TIME, DATETIME, TIMESTAMP -> {
        json.putByte('"');
        ascii(type).putByte('"');
      }
      default -> printed(ValueCodec.read(type, in));
    }
  }

  /** For the types whose text needs neither escapes nor encoding. */
  private Bytes ascii(ValueType type) {
    String printed = Values.text(Objects.requireNonNull(ValueCodec.read(type, in)));
    byte[] target = json.reserve(printed.length());
    int start = json.size();
    for (int i = 0; i < printed.length(); i++) {
      target[start + i] = (byte) printed.charAt(i);
    }
    json.setSize(start + printed.length());
    return json;
  }

  private Bytes printed(@Nullable Object value) {
    return json.put(utf8(JsonText.of(value)));
  }

  private void integer() {
    json.setSize(NumberOutput.outputLong(in.readSigned(), json.reserve(LONGEST_INT), json.size()));
  }

  private Bytes string() {
    byte[] bytes = in.readSized(text).array();
    for (int at = text.start(); at < text.end(); at++) {
      int b = bytes[at] & 0xFF;
      if (b < ' ' || b == '"' || b == '\\') {
        return printed(text.toString());
      }
    }
    return json.putByte('"').put(text).putByte('"');
  }

  private Bytes name() {
    int number = shape.readCount();
    while (quotedNames.size() <= number) {
      quotedNames.add(utf8(JsonText.of(names.text(quotedNames.size()))));
    }
    return json.put(quotedNames.get(number));
  }

  private static byte[] utf8(String text) {
    return text.getBytes(UTF_8);
  }
}
