package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.ChangeSummary;
import dev.graft.graph.Counts;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import java.time.Instant;
import java.util.List;

/**
 * One entry of a store's log.
 *
 * @param number from 1; 0 is the empty graph
 * @param command what made it, such as "run", "exec" or "undo to 3"
 * @param mapping the name of the mapping or the script, or empty
 * @param nodeChanges against the version before it, as are {@code edgeChanges}
 * @param nodes how many the graph then had, as with {@code edges}
 */
public record Version(
    long number,
    Instant time,
    String command,
    String mapping,
    List<String> inputs,
    long rows,
    long rejected,
    Counts nodeChanges,
    Counts edgeChanges,
    long nodes,
    long edges,
    Hash128 fingerprint) {

  /** The bytes of a log entry that is made now. */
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
