package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.Origin;
import dev.graft.graph.Packed;
import dev.graft.graph.Slice;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/** A layer's table of the runs and input files that its records came from, by file number. */
final class Origins {
  private final Map<Integer, Origin> byNumber = new TreeMap<>();

  /** The table of a new layer, with only the inputs that a record of it uses. */
  static Origins ofRun(long version, CommitInfo info, List<LayerPart> parts) {
    List<String> files = new ArrayList<>(info.inputs());
    files.add(info.mapping());
    BitSet used = new BitSet();
    for (LayerPart part : parts) {
      used.or(part.files);
    }
    Origins origins = new Origins();
    for (int bit = used.nextSetBit(0); bit >= 0; bit = used.nextSetBit(bit + 1)) {
      int number = bit + LayerWriter.NO_FILE;
      String file = number >= 0 && number < files.size() ? files.get(number) : "";
      origins.byNumber.put(number, new Origin(version, file, 0));
    }
    return origins;
  }

  static Origins read(Slice in) {
    Origins origins = new Origins();
    while (!in.isEmpty()) {
      origins.byNumber.put((int) in.readSigned(), new Origin(in.readVarint(), in.readText(), 0));
    }
    return origins;
  }

  Bytes toBytes() {
    Bytes out = new Bytes();
    for (Map.Entry<Integer, Origin> entry : byNumber.entrySet()) {
      Origin origin = entry.getValue();
      out.putSigned(entry.getKey()).putVarint(origin.version()).putText(origin.file());
    }
    return out;
  }

  boolean has(int number) {
    return byNumber.containsKey(number);
  }

  Origin of(Packed record) {
    Origin run = Objects.requireNonNull(byNumber.get(record.file));
    return new Origin(run.version(), run.file(), record.line);
  }

  /** For a table that is numbered from 0: adds an origin, and returns its number. */
  int add(Origin origin) {
    int number = byNumber.size();
    byNumber.put(number, origin);
    return number;
  }
}
