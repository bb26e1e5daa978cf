package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.input.Chunk;
import dev.graft.input.RowFile;
import dev.graft.input.RowStart;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a large file can be split. Only a pass from its start can tell a line break between
 * rows from one within quotes; it parses no cell, and hashes the file on its way.
 *
 * @param files by task
 */
record SurveyTask(Assignment assignment, List<Integer> files)
    implements Cluster.Task<SurveyTask.Survey> {
  /** The digest is null if the file was not read to its end. */
  record Survey(List<Split> splits, @Nullable Hash128 digest) implements Serializable {}

  @Override
  public Survey run(int index, Cluster.Host host) {
    assignment.folder().checkVisible();
    int file = files.get(index);
    SharedInput input = assignment.inputs().get(file);
    List<Split> splits = new ArrayList<>();
    RowStart from = null;
    long done = 0;
    Hash128 digest = null;
    try (RowFile rows = input.input(assignment.mapping().parse()).open()) {
      Chunk chunk = new Chunk(assignment.spread().stepBytes());
      for (RowStart at; (at = rows.position()) != null; host.checkpoint()) {
        if (!rows.next(chunk)) {
          digest = rows.digest();
          break;
        }
        if (at.offset() - done >= assignment.spread().splitBytes()) {
          splits.add(new Split(file, from, at, at.offset() - done));
          from = at;
          done = at.offset();
        }
      }
    } catch (GraftException e) {
      // The last split's reader meets a fault of the text again, after any that come before it.
      if (e.code() != Code.BAD_FILE) {
        throw e;
      }
    }
    splits.add(new Split(file, from, null, input.size() - done));
    return new Survey(splits, digest);
  }
}
