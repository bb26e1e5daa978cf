package dev.graft.mapping;

import dev.graft.write.WriteRule;
import java.util.List;

/**
 * A rule as it works under one label, or under any.
 *
 * @param properties the named ones, in the order of their stored names
 */
record Variant(WriteRule writeRule, LabelScope scope, List<PlannedProperty> properties) {}
