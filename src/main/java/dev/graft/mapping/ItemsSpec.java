package dev.graft.mapping;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A value that may hold several items: what {@code each} walks, or labels from the data. */
record ItemsSpec(ValueSpec value, @Nullable String split) {
  static final List<String> KEYS = List.of("column", "template", "value", "expr", "split");

  static ItemsSpec read(Setting setting) {
    if (!setting.isMap()) {
      return new ItemsSpec(ValueSpec.read(setting), null);
    }
    Section section = ValueSpec.sectionOf(setting, KEYS);
    return new ItemsSpec(ValueSpec.read(section), section.name("split"));
  }
}
