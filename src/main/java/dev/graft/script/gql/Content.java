package dev.graft.script.gql;

import dev.graft.expr.Evaluator;
import dev.graft.expr.SyntaxErrors;
import dev.graft.expr.Tokens;
import dev.graft.graph.Rejection;
import dev.graft.graph.Texts;
import dev.graft.script.edit.Storable;
import dev.graft.script.gql.GqlParser.LabelsContext;
import dev.graft.script.gql.GqlParser.PropertiesContext;
import dev.graft.script.gql.GqlParser.PropertyContext;
import dev.graft.script.run.Scope;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.antlr.v4.runtime.Token;
import org.jspecify.annotations.Nullable;

/** The labels and the braces of a node or an edge, as they are written. */
record Content(
    List<String> labels,
    Map<Identity, Evaluator<Scope>> identity,
    Map<String, Evaluator<Scope>> properties) {

  static Content of(
      @Nullable LabelsContext labels,
      @Nullable PropertiesContext braces,
      boolean node,
      Variables variables) {
    Map<Identity, Evaluator<Scope>> identity = new EnumMap<>(Identity.class);
    Map<String, Evaluator<Scope>> properties = new LinkedHashMap<>();
    for (PropertyContext property :
        braces == null ? List.<PropertyContext>of() : braces.property()) {
      String name = property.key() != null ? property.key().value : Tokens.text(property.start);
      Identity part = identityAt(property.start, name, node);
      Evaluator<Scope> value = variables.compile(property.expression().tree);
      if (name.isEmpty()) {
        throw SyntaxErrors.at(property.start, "a name cannot be empty");
      }
      if ((part != null ? identity.put(part, value) : properties.put(name, value)) != null) {
        throw SyntaxErrors.at(property.start, Texts.quote(name) + " is given twice; keep one");
      }
    }
    return new Content(labels == null ? List.of() : namesOf(labels), identity, properties);
  }

  /** In backquotes, {@code _id} and the like are ordinary names. */
  static @Nullable Identity identityAt(Token token, String name, boolean node) {
    return token.getType() == GqlLexer.QUOTED_NAME ? null : Identity.named(name, node);
  }

  static List<String> namesOf(LabelsContext labels) {
    return labels.key().stream().map(key -> key.value).toList();
  }

  boolean isEmpty() {
    return labels.isEmpty() && identity.isEmpty() && properties.isEmpty();
  }

  boolean has(Identity part) {
    return identity.containsKey(part);
  }

  /** Null if it is null or not given. */
  @Nullable Object value(Identity part, Scope scope) {
    Evaluator<Scope> value = identity.get(part);
    return value == null ? null : value.evaluate(scope);
  }

  /** The properties' values, as a write takes them. */
  Map<String, @Nullable Object> values(Scope scope) {
    Map<String, @Nullable Object> values = new HashMap<>();
    for (Map.Entry<String, Evaluator<Scope>> property : properties.entrySet()) {
      try {
        values.put(property.getKey(), Storable.of(property.getValue().evaluate(scope)));
      } catch (Rejection e) {
        throw e.about("property " + Texts.quote(property.getKey()));
      }
    }
    return values;
  }
}
