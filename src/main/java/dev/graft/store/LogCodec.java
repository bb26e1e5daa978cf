package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Counts;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import dev.graft.graph.Version;
import java.time.Instant;
import java.util.List;

/** The bytes of an entry of the log. */
final class LogCodec {
  private LogCodec() {}

  /** The bytes of an entry that is made now. */
  static Bytes toBytes(CommitInfo info, ChangeSummary changes, Counters content) {
    Bytes out = new Bytes().putSigned(System.currentTimeMillis());
    TextLists.write(info.inputs(), out.putText(info.command()).putText(info.mapping()));
    out.putVarint(info.rows()).putVarint(info.rejected());
    for (Counts counts : List.of(changes.nodes(), changes.edges())) {
      out.putVarint(counts.created()).putVarint(counts.updated());
      out.putVarint(counts.deleted()).putVarint(counts.unchanged());
    }
    return out.putVarint(content.total(false)).putVarint(content.total(true));
  }

  static Version read(VersionEntry entry, OpenFiles files) {
    if (entry.number() == 0) {
      return new Version(
          0, Instant.EPOCH, "", "", List.of(), 0, 0, Counts.NONE, Counts.NONE, 0, 0, Hash128.ZERO);
    }
    Slice in = files.read(entry.log());
    return new Version(
        entry.number(),
        Instant.ofEpochMilli(in.readSigned()),
        in.readText(),
        in.readText(),
        TextLists.read(in),
        in.readVarint(),
        in.readVarint(),
        readCounts(in),
        readCounts(in),
        in.readVarint(),
        in.readVarint(),
        entry.fingerprint());
  }

  private static Counts readCounts(Slice in) {
    return new Counts(in.readVarint(), in.readVarint(), in.readVarint(), in.readVarint());
  }
}
