package dev.graft.graph.text;

import dev.graft.graph.Bytes;
import dev.graft.graph.Json;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;

final class JsonValueParser extends ValueParser {
  JsonValueParser(Type type) {
    super(type);
  }

  @Override
  public void parse(Slice text, Bytes out) {
    out.putText(Json.parse(text.toString()).text());
  }
}
