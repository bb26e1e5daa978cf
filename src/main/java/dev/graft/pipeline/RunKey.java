package dev.graft.pipeline;

import dev.graft.graph.Bytes;
import dev.graft.graph.Hash128;
import dev.graft.graph.JsonText;
import dev.graft.graph.Values;
import dev.graft.mapping.Mapping;
import dev.graft.store.Receipt;
import dev.graft.store.Snapshot;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** All that makes two runs the same, apart from the bytes of their inputs. */
final class RunKey {
  private final Hash128 run;
  private final Hash128 sizes;

  RunKey(Mapping mapping, ImportRequest request, List<Input> inputs, long[] inputSizes) {
    Bytes key = new Bytes().putText(request.release()).putByte(request.prune() ? 1 : 0);
    mapping.digest().write(key.putText(JsonText.of(Values.sorted(request.variables()))));
    Bytes lengths = new Bytes();
    for (int i = 0; i < inputs.size(); i++) {
      key.putVarint(inputs.get(i).source()).putText(inputs.get(i).file().name());
      lengths.putVarint(inputSizes[i]);
    }
    run = Hash128.of(key);
    sizes = Hash128.of(lengths);
  }

  /** The receipt of this very run, on these very bytes, if it left the store as it is now. */
  @Nullable Receipt findIn(Snapshot base, Workplace workplace) {
    List<Receipt> candidates = base.receipts(run, sizes);
    if (candidates.isEmpty()) {
      return null;
    }
    Hash128 content = combine(workplace.digests());
    for (Receipt candidate : candidates) {
      if (candidate.inputs().equals(content)) {
        return candidate;
      }
    }
    return null;
  }

  Receipt receipt(List<Hash128> digests, List<String> warnings) {
    return new Receipt(run, sizes, combine(digests), warnings);
  }

  private static Hash128 combine(List<Hash128> digests) {
    Bytes all = new Bytes();
    for (Hash128 digest : digests) {
      digest.write(all);
    }
    return Hash128.of(all);
  }
}
