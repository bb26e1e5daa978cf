package dev.graft.pipeline;

import dev.graft.graph.Hash128;
import java.util.List;

/** Where a run's heavy work is done: on this machine, or on a cluster. */
interface Workplace {
  /** Of each input file's bytes. */
  List<Hash128> digests();

  Phases start(OncePlan once);
}
