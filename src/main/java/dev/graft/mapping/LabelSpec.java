package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.mapping.yaml.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * A rule's labels, as the mapping says them.
 *
 * @param constants distinct, in code point order
 */
record LabelSpec(List<String> constants, List<ItemsSpec> fromData, Place place) {
  static LabelSpec read(@Nullable Setting setting, Place rule) {
    if (setting == null) {
      return new LabelSpec(List.of(), List.of(), rule);
    }
    TreeSet<String> constants = new TreeSet<>(Texts.BY_CODE_POINT);
    List<ItemsSpec> fromData = new ArrayList<>();
    for (Setting label : setting.oneOrMore()) {
      ItemsSpec items = label.isMap() ? ItemsSpec.read(label) : null;
      if (items == null) {
        constants.add(label.name());
      } else if (items.split() == null && items.value() instanceof ValueSpec.Constant constant) {
        constants.add(constant.setting().name());
      } else {
        fromData.add(items);
      }
    }
    return new LabelSpec(List.copyOf(constants), fromData, setting.place());
  }

  boolean isConstant() {
    return fromData.isEmpty();
  }

  boolean isEmpty() {
    return constants.isEmpty() && fromData.isEmpty();
  }

  /** The label, if there is exactly one and it is constant. */
  @Nullable String only() {
    return isConstant() && constants.size() == 1 ? constants.get(0) : null;
  }

  /** Whether the mapping provides for more than one label on a write. */
  boolean several() {
    return constants.size() + fromData.size() > 1
        || (!fromData.isEmpty() && fromData.get(0).split() != null);
  }
}
