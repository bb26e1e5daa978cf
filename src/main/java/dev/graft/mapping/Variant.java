package dev.graft.mapping;

import dev.graft.write.WriteRule;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A rule as it works under one label, or under any.
 *
 * @param properties in the order of their stored names; a {@link Binding} adds to the named ones
 *     those that {@code "*"} finds in a header
 * @param undeclared why its writes are rejected, if it sets a property that the label lacks
 */
record Variant(
    WriteRule writeRule,
    LabelScope scope,
    List<PlannedProperty> properties,
    @Nullable String undeclared) {}
