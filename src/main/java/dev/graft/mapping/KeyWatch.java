package dev.graft.mapping;

import dev.graft.graph.Texts;
import dev.graft.input.Cell;
import dev.graft.input.Items;
import dev.graft.input.JsonPath;
import dev.graft.input.Row;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks for a mapped JSON key until one thread has seen it, so that a misspelt one is told. */
final class KeyWatch implements RowWatch {
  private static final int MOST_SUGGESTIONS = 1000;
  private static final int LONGEST_PATH = 1000;

  private final RowContext context;
  private final String name;
  private final String prefix;
  private final JsonPath path;
  private final Cell found = new Cell();
  private boolean missed;

  /**
   * Makes a watch.
   *
   * @param prefix what the mapping writes before the path: "$item." or nothing
   */
  KeyWatch(RowContext context, String prefix, String path) {
    this.context = context;
    this.prefix = prefix;
    this.name = prefix + path;
    this.path = JsonPath.of(path);
  }

  @Override
  public boolean isDoneAfter(Row row) {
    return finds(context.object);
  }

  /** Whether the key is in this value, after which the watch is done. */
  boolean finds(Cell root) {
    if (root.get(path, found).kind() != Cell.Kind.ABSENT) {
      context.binding.findings.present(name);
      context.binding.findings.clear(name);
      return true;
    }
    if (!missed) {
      missed = true;
      List<String> keys = new ArrayList<>();
      collectKeys(root, prefix, keys);
      Row row = context.row();
      context.binding.findings.absent(name, FileFindings.Sighting.at(row, keys));
      String array = prefix.isEmpty() ? arrayWithKey(root) : null;
      if (array != null) {
        String warning =
            "the key "
                + Texts.quote(name)
                + " is in the items of "
                + Texts.quote(array)
                + "; if those are the rows, give that path as the source's root";
        context.binding.findings.doubt(name, FileFindings.Sighting.at(row, warning));
      }
    }
    return false;
  }

  /** The path in this object to an array whose first item has the key, or null. */
  private @Nullable String arrayWithKey(Cell object) {
    Items members = new Items().of(object);
    while (members.next()) {
      Cell value = members.value();
      if (value.kind() == Cell.Kind.ARRAY) {
        Items items = new Items().of(value);
        if (items.next() && items.value().get(path, found).kind() != Cell.Kind.ABSENT) {
          return members.key().toString();
        }
      } else if (value.kind() == Cell.Kind.OBJECT) {
        String inner = arrayWithKey(value);
        if (inner != null) {
          return members.key() + "." + inner;
        }
      }
    }
    return null;
  }

  private static void collectKeys(Cell value, String prefix, List<String> keys) {
    if (value.kind() != Cell.Kind.OBJECT) {
      return;
    }
    Items members = new Items().of(value);
    while (keys.size() < MOST_SUGGESTIONS && members.next()) {
      String key = prefix + members.key();
      keys.add(key);
      if (key.length() < LONGEST_PATH) {
        collectKeys(members.value(), key + ".", keys);
      }
    }
  }
}
