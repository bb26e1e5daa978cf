package dev.graft.graph;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What one {@code RETURN}, {@code YIELD} or {@code FETCH} gave.
 *
 * @param rows each cell is null, a property value, an {@link Entity}, or a list or map of these
 * @param notation writes a cell as the dialect's own console would
 */
public record Result(
    List<String> columns,
    List<List<@Nullable Object>> rows,
    Function<@Nullable Object, String> notation) {}
