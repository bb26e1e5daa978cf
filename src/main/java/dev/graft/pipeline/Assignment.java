package dev.graft.pipeline;

import dev.graft.mapping.Mapping;
import dev.graft.store.SharedBase;
import java.io.Serializable;
import java.util.List;

/** What the driver tells every task of a run. */
record Assignment(
    Mapping.Portable mapping,
    SharedBase base,
    SharedFolder folder,
    List<SharedInput> inputs,
    Spread spread)
    implements Serializable {}
