package dev.graft.mapping.guess;

import dev.graft.expr.Expr;
import dev.graft.expr.ExpressionException;
import dev.graft.expr.Expressions;
import dev.graft.graph.Texts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts the tags and edges of one nebula-importer source to rules. */
final class NebulaRules {
  private static final Pattern FILTER_PART =
      Pattern.compile(
          "\"(?:\\\\.|[^\"\\\\])*+\"|'(?:\\\\.|[^'\\\\])*+'|Record\\[(\\d{1,4})]|startsWith|endsWith");

  private final NebulaSource source;
  private final NebulaSchema schema;
  private final Warnings warnings;
  private final String config;
  private boolean updates;

  NebulaRules(NebulaSource source, NebulaSchema schema, Warnings warnings, String config) {
    this.source = source;
    this.schema = schema;
    this.warnings = warnings;
    this.config = config;
  }

  boolean updates() {
    return updates;
  }

  Block node(ConfigNode tag) {
    Block rule = start(tag).put("id", id(tag.get("id")));
    return finish(rule, tag, false);
  }

  Block edge(ConfigNode edge) {
    Block rule = start(edge);
    rule.put("from", id(edge.get("src").get("id"))).put("to", id(edge.get("dst").get("id")));
    if (edge.get("rank").exists()) {
      rule.put("rank", source.column(edge.get("rank").get("index").index()));
    }
    if (!mode(edge).equals("delete")) {
      rule.put("dangling", "allow");
    }
    return finish(rule, edge, true);
  }

  private Block start(ConfigNode entity) {
    Block rule = new Block().put("label", entity.need("name")).put("mode", mode(entity));
    updates |= mode(entity).equals("update");
    String filter = entity.get("filter").get("expr").text("");
    if (!filter.isBlank()) {
      putFilter(rule, filter);
    }
    return rule;
  }

  private static String mode(ConfigNode entity) {
    String mode = entity.get("mode").text("INSERT");
    return switch (mode.toUpperCase(Locale.ROOT)) {
      case "INSERT" -> "overwrite";
      case "UPDATE" -> "update";
      case "DELETE" -> "delete";
      default -> throw entity.mistake(Texts.quote(mode) + " is not INSERT, UPDATE or DELETE");
    };
  }

  private void putFilter(Block rule, String filter) {
    String where =
        FILTER_PART
            .matcher(filter)
            .replaceAll(
                part ->
                    Matcher.quoteReplacement(
                        part.group(1) != null
                            ? "coalesce(row."
                                + source.column(Integer.parseInt(part.group(1)))
                                + ", '')"
                            : part.group().replaceFirst("^(starts|ends)With$", "$1 with")));
    if (isOverRow(where)) {
      rule.put("where", where);
    } else {
      warnings.add(
          rule,
          config,
          "the filter " + Texts.quote(filter) + " is not carried over; its rule takes no row");
      rule.put("where", "false");
    }
  }

  private static boolean isOverRow(String expression) {
    try {
      Expr tree = Expressions.parse(expression);
      Expressions.compile(tree, path -> row -> null);
      return tree.names().stream().allMatch(path -> path.get(0).equals("row"));
    } catch (ExpressionException e) {
      return false;
    }
  }

  private Object id(ConfigNode id) {
    String function = id.get("function").text("");
    boolean hashed = function.equalsIgnoreCase("hash");
    if (!hashed && !function.isEmpty()) {
      throw id.mistake(Texts.quote(function) + " is no function of nebula-importer; it has hash");
    }
    schema.sawId(hashed || id.get("type").text("").toLowerCase(Locale.ROOT).startsWith("int"));
    List<String> operands = new ArrayList<>();
    StringBuilder template = new StringBuilder();
    for (ConfigNode item : id.get("concatItems").items()) {
      String column = item.isIndex() ? source.column(item.index()) : null;
      operands.add(column != null ? "row." + column : Ids.literal(item.text("")));
      template.append(column != null ? "{" + column + "}" : Ids.inTemplate(item.text("")));
    }
    if (operands.isEmpty()) {
      String column = source.column(id.get("index").index());
      return hashed ? Map.of("expr", "hash(row." + column + ")") : column;
    }
    return hashed
        ? Map.of("expr", "hash(" + String.join(" + ", operands) + ")")
        : Map.of("template", template.toString());
  }

  private Block finish(Block rule, ConfigNode entity, boolean edge) {
    for (String key :
        entity.keysBesides(
            "name", "mode", "filter", "id", "src", "dst", "rank", "props", "ignoreExistedIndex")) {
      warnings.add(rule, config, Texts.quote(key) + " is not carried over");
    }
    Map<String, String> declared = schema.declare(entity.need("name"), edge);
    Block properties = new Block();
    Set<String> written = new HashSet<>();
    for (ConfigNode prop : entity.get("props").items()) {
      if (!mode(entity).equals("delete") && written.add(prop.need("name"))) {
        new NebulaProperty(prop, source, text -> warnings.add(properties, config, text))
            .addTo(properties, declared);
      }
    }
    return rule.putUnlessEmpty("properties", properties);
  }
}
