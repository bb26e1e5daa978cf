package dev.graft.mapping;

import java.util.ArrayList;
import java.util.List;

/**
 * An id or an endpoint, as the mapping says it.
 *
 * @param parts one value, those of a composite id, or none if the id is generated
 */
record IdSpec(List<ValueSpec> parts, Setting setting) {
  static final List<String> KEYS = List.of("column", "template", "value", "expr", "generate");

  static IdSpec read(Setting setting) {
    if (setting.isMap()) {
      Section section = ValueSpec.sectionOf(setting, KEYS);
      if (section.flag("generate")) {
        if (ValueSpec.isIn(section) || !setting.key().equals("id")) {
          section.refuse("generate", "stands alone, and only in an id: write id: {generate: true}");
        }
        return new IdSpec(List.of(), setting);
      }
      return new IdSpec(List.of(ValueSpec.read(section)), setting);
    }
    List<ValueSpec> parts = new ArrayList<>();
    for (Setting part : setting.oneOrMore()) {
      parts.add(ValueSpec.read(part));
    }
    if (parts.isEmpty()) {
      throw setting.mistake("is an empty list; name the columns that make up the id");
    }
    return new IdSpec(parts, setting);
  }

  boolean generated() {
    return parts.isEmpty();
  }

  boolean composite() {
    return setting.isList();
  }
}
