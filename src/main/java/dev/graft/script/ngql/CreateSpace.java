package dev.graft.script.ngql;

import dev.graft.expr.SyntaxErrors;
import dev.graft.graph.Code;
import dev.graft.graph.Kind;
import dev.graft.graph.Rejection;
import dev.graft.graph.Schema;
import dev.graft.graph.Type;
import dev.graft.graph.ValueType;
import dev.graft.script.ngql.NgqlParser.CreateSpaceContext;
import dev.graft.script.ngql.NgqlParser.OptionContext;
import dev.graft.script.run.Session;
import dev.graft.script.run.Statement;
import java.util.Map;

/**
 * A {@code CREATE SPACE}. A store is one space, and has no name for it. So on a store that has the
 * same type of vid, the statement says that a dump is being loaded again: what the script then
 * declares exactly as the store has it is no duplicate.
 */
final class CreateSpace implements Statement {
  private final boolean ifNotExists;
  private final Type vidType;
  private final boolean hasClusterOptions;

  CreateSpace(CreateSpaceContext statement) {
    ifNotExists = statement.ifNotExists() != null;
    Type type = Type.STRING;
    boolean others = false;
    for (OptionContext option : statement.option()) {
      if (option.name.value.equalsIgnoreCase("vid_type")) {
        type = vidType(option);
      } else {
        others = true;
      }
    }
    vidType = type;
    hasClusterOptions = others;
  }

  private static Type vidType(OptionContext option) {
    Type type = option.type() == null ? null : Type.parse(option.type().getText());
    if (type == null || !(type.equals(Type.INT) || type.base() == ValueType.STRING)) {
      throw SyntaxErrors.at(option.start, "vid_type is INT64, FIXED_STRING(N) or STRING");
    }
    return type;
  }

  @Override
  public void run(Session session) {
    Schema schema = session.graph().schema();
    boolean unused =
        schema.nodes().isEmpty() && schema.edges().isEmpty() && schema.idType().equals(Type.STRING);
    boolean first = session.createSpace();
    if (first && unused) {
      session
          .graph()
          .declare(
              new Schema(
                  schema.model(), vidType, schema.edgeIds(), schema.edgeKey(), Map.of(), Map.of()));
    } else if (!ifNotExists) {
      if (!first || !vidType.equals(schema.idType())) {
        throw new Rejection(
            Code.DUPLICATE,
            "a store is one space, and this one is there already, with vids of type "
                + schema.idType()
                + "; say IF NOT EXISTS, or use another store");
      }
      schema.nodes().keySet().forEach(tag -> session.repeatable().add(Kind.NODE + tag));
      schema.edges().keySet().forEach(type -> session.repeatable().add(Kind.RANKED_EDGE + type));
    }
    if (hasClusterOptions) {
      session.passOverClusterMatter();
    }
  }
}
