package dev.graft.mapping;

import dev.graft.input.Items;
import dev.graft.mapping.ValueSpec.Column;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Adds to a rule's named properties those that {@code "*"} finds in each JSON row. */
final class JsonRest {
  /** Rows whose keys are data could otherwise fill the memory with writers. */
  private static final int MOST_REMEMBERED = 10_000;

  private final PlannedRule plan;
  private final PropertySpec rest;
  private final Variant variant;
  private final ValueReaders readers;
  private final PropertyWriter[] named;
  private final NameCache cache;
  private final Items members = new Items();
  private final Set<String> used = new HashSet<>();
  private final Map<Integer, PropertyWriter> writersByKey = new HashMap<>();

  /** The numbers of the last row's keys, and its writers. */
  private int[] keys = new int[16];

  private int keyCount;
  private PropertyWriter[] writers;

  JsonRest(
      PlannedRule plan,
      PropertySpec rest,
      Variant variant,
      ValueReaders readers,
      PropertyWriter[] named) {
    this.plan = plan;
    this.rest = rest;
    this.variant = variant;
    this.readers = readers;
    this.named = named;
    writers = named;
    cache = new NameCache(plan.names);
    for (Column column : plan.rule.columns()) {
      if (column.origin() == Column.Origin.ROW) {
        used.add(column.name());
        used.add(column.name().split("\\.", -1)[0]);
      }
    }
  }

  /** The writers for the current row, in order. A row like the last one costs no sorting. */
  PropertyWriter[] writers() {
    boolean same = true;
    int count = 0;
    for (members.of(readers.context.object); members.next(); count++) {
      int key = cache.number(members.key());
      keys = count < keys.length ? keys : Arrays.copyOf(keys, 2 * count);
      same &= keys[count] == key;
      keys[count] = key;
    }
    if (!same || count != keyCount) {
      keyCount = count;
      writers = gather();
    }
    return writers;
  }

  private PropertyWriter[] gather() {
    if (writersByKey.size() > MOST_REMEMBERED) {
      writersByKey.clear();
    }
    List<PropertyWriter> all = new ArrayList<>(Arrays.asList(named));
    for (int i = 0; i < keyCount; i++) {
      PropertyWriter writer = writerOf(keys[i]);
      if (writer != null) {
        all.add(writer);
      }
    }
    // The sort is stable, so of two with one stored name the named one stays.
    Collections.sort(all);
    int kept = 0;
    for (int i = 0; i < all.size(); i++) {
      if (kept == 0 || all.get(kept - 1).name != all.get(i).name) {
        all.set(kept++, all.get(i));
      }
    }
    return all.subList(0, kept).toArray(new PropertyWriter[0]);
  }

  private @Nullable PropertyWriter writerOf(int key) {
    PropertyWriter writer = writersByKey.get(key);
    String name = plan.names.text(key);
    if (writer == null && !used.contains(name)) {
      writer = new PropertyWriter(plan.planRest(rest.forColumn(name), variant, false), readers);
      writersByKey.put(key, writer);
    }
    return writer;
  }
}
