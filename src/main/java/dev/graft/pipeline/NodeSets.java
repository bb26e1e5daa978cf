package dev.graft.pipeline;

import dev.graft.graph.KeyHasher;
import dev.graft.write.NodeFacts;

/** The sets behind {@link NodeFacts}: all that one partition learns from the others. */
record NodeSets(NodeIds missing, NodeIds gone, NodeIds addressed) {
  NodeSets(Buckets buckets, KeyHasher hasher) {
    this(new NodeIds(buckets, hasher), new NodeIds(buckets, hasher), new NodeIds(buckets, hasher));
  }

  NodeFacts facts() {
    return new NodeFacts(missing, gone, addressed);
  }
}
