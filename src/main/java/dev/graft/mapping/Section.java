package dev.graft.mapping;

import dev.graft.graph.Allowance;
import dev.graft.graph.Texts;
import dev.graft.mapping.yaml.Place;
import dev.graft.mapping.yaml.Yaml;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A map in a mapping that may hold only certain keys. */
final class Section {
  private final String what;
  private final Place place;
  private final Map<String, Setting> settings = new LinkedHashMap<>();

  /**
   * Checks the keys.
   *
   * @param what the section's name in a sentence, as in "a node rule"
   */
  Section(Setting map, String what, List<String> keys) {
    this.what = what;
    this.place = map.place();
    for (Setting setting : map.members()) {
      if (!keys.contains(setting.key())) {
        throw setting.mistake("is not a key of " + what + Texts.didYouMean(setting.key(), keys));
      }
      settings.put(setting.key(), setting);
    }
  }

  Place place() {
    return place;
  }

  boolean has(String key) {
    return settings.containsKey(key);
  }

  @Nullable Setting get(String key) {
    return settings.get(key);
  }

  /**
   * A key that must be there.
   *
   * @param cure ends the message if it is not
   */
  Setting need(String key, String cure) {
    Setting setting = settings.get(key);
    if (setting == null) {
      throw place.mistake(what + " needs '" + key + "': " + cure);
    }
    return setting;
  }

  /**
   * A key that must not be there.
   *
   * @param reason goes on from the key's name
   */
  void refuse(String key, String reason) {
    Setting setting = settings.get(key);
    if (setting != null) {
      throw setting.mistake(reason);
    }
  }

  /** Takes a key from another section, unless this one sets it. */
  void inherit(Section other, String key) {
    Setting setting = other.get(key);
    if (setting != null) {
      settings.putIfAbsent(key, setting);
    }
  }

  /** The section under a key; an empty one if the key is not there. */
  Section section(String key, String itsName, List<String> itsKeys) {
    Setting nothing = new Setting(key, place, new Yaml.Table(Map.of(), place));
    return new Section(settings.getOrDefault(key, nothing), itsName, itsKeys);
  }

  long count(String key, long most) {
    Setting setting = settings.get(key);
    return setting == null ? 0 : setting.count(most);
  }

  @Nullable Allowance allowance(String key) {
    Setting setting = settings.get(key);
    return setting == null ? null : setting.allowance();
  }

  /** One of the choices, of which the first is the default. */
  String oneOf(String key, List<String> choices) {
    Setting setting = settings.get(key);
    return setting == null ? choices.get(0) : setting.oneOf(choices);
  }

  boolean flag(String key) {
    Setting setting = settings.get(key);
    return setting != null && setting.flag();
  }

  @Nullable String name(String key) {
    Setting setting = settings.get(key);
    return setting == null ? null : setting.name();
  }

  List<Setting> list(String key) {
    Setting setting = settings.get(key);
    return setting == null ? List.of() : setting.list();
  }

  List<Setting> members(String key) {
    Setting setting = settings.get(key);
    return setting == null ? List.of() : setting.members();
  }

  <E extends Enum<E>> E oneOf(String key, E[] choices, E otherwise) {
    Setting setting = settings.get(key);
    return setting == null ? otherwise : setting.oneOf(choices);
  }
}
