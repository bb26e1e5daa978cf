package dev.graft.mapping.guess;

import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What a column's name declares in the headers of neo4j-admin, Gremlin and Neptune.
 *
 * @param name the property's name; may be empty
 * @param space the id space; may be empty
 * @param type the declared type as written, without brackets
 */
record Heading(Role role, String name, String space, String type, boolean list) {
  /** What a column is for. */
  enum Role {
    /** Its header follows no convention. */
    UNMARKED,
    ID,
    LABEL,
    FROM,
    TO,
    IGNORE,
    PROPERTY
  }

  static final String LIST_SEPARATOR = ";";

  private static final Pattern DECLARATION =
      Pattern.compile("(?s)(.*?):(\\w+)(?:\\(([^)]*)\\))?(\\[])?(\\{.*})?");
  private static final Map<String, Role> ROLES =
      Map.of(
          "~id",
          Role.ID,
          "~label",
          Role.LABEL,
          "~from",
          Role.FROM,
          "~to",
          Role.TO,
          ":id",
          Role.ID,
          ":label",
          Role.LABEL,
          ":type",
          Role.LABEL,
          ":start_id",
          Role.FROM,
          ":end_id",
          Role.TO,
          ":ignore",
          Role.IGNORE);

  static Heading unmarked(String name) {
    return new Heading(Role.UNMARKED, name, "", "", false);
  }

  static List<Heading> of(List<String> names) {
    boolean gremlin = names.contains("~id") || names.contains("~from");
    List<Heading> headings = names.stream().map(name -> parse(name, gremlin)).toList();
    Set<Role> roles = headings.stream().map(Heading::role).collect(Collectors.toSet());
    boolean edges = roles.contains(Role.FROM) && roles.contains(Role.TO);
    // A lone "dc:id" or "user:id" is an ordinary name.
    boolean nodes =
        roles.contains(Role.ID)
            && (gremlin || names.stream().anyMatch(name -> name.matches("(?s):.*|.*:ID.*")));
    return edges || nodes ? headings : names.stream().map(Heading::unmarked).toList();
  }

  static boolean areMarked(List<String> names) {
    return !names.isEmpty() && of(names).get(0).role != Role.UNMARKED;
  }

  private static Heading parse(String written, boolean gremlin) {
    Matcher parts = DECLARATION.matcher(written);
    if (!parts.matches() || parts.group(1).endsWith("\\")) {
      Role role = ROLES.getOrDefault(written, Role.PROPERTY);
      String name = role == Role.PROPERTY ? written.replace("\\:", ":") : "";
      return new Heading(role, name, "", "string", false);
    }
    String type = parts.group(2).toLowerCase(Locale.ROOT);
    Role role = ROLES.getOrDefault(":" + type, Role.PROPERTY);
    String declared = gremlin && type.equals("date") ? "datetime" : type;
    return new Heading(
        role,
        parts.group(1).replace("\\:", ":"),
        Objects.requireNonNullElse(parts.group(3), ""),
        role == Role.PROPERTY
            ? declared + Objects.requireNonNullElse(parts.group(5), "")
            : "string",
        parts.group(4) != null);
  }

  /** The declared type's counterpart, if it has one. */
  @Nullable Type graftType() {
    return switch (type) {
      case "string", "char" -> Type.STRING;
      case "int", "long", "short", "byte" -> Type.INT;
      case "boolean", "bool" -> Type.of(ValueType.BOOL);
      case "float", "double", "date" -> Type.parse(type);
      case "localtime" -> Type.of(ValueType.TIME);
      case "localdatetime" -> Type.of(ValueType.DATETIME);
      case "datetime" -> Type.of(ValueType.TIMESTAMP);
      default -> null;
    };
  }
}
