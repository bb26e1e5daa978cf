package dev.graft.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.graft.expr.Evaluator;
import dev.graft.graph.Bytes;
import dev.graft.graph.Slice;
import dev.graft.graph.Type;
import dev.graft.input.Cell.Kind;
import dev.graft.input.JsonPath;
import dev.graft.input.Layout;
import dev.graft.mapping.ValueSpec.Column;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes the readers of one rule's values, for one thread and one file. */
final class ValueReaders {
  final RowContext context;
  private final @Nullable ItemCursor each;

  ValueReaders(RowContext context, @Nullable ItemCursor each) {
    this.context = context;
    this.each = each;
  }

  ValueReader of(ValueSpec value) {
    return of(value, false);
  }

  /**
   * Makes a reader.
   *
   * @param trimsParts whether a template trims its columns, as it does in an id
   */
  ValueReader of(ValueSpec value, boolean trimsParts) {
    if (value instanceof Column column) {
      return column(column);
    }
    if (value instanceof ValueSpec.Template template) {
      return template(template, trimsParts);
    }
    if (value instanceof ValueSpec.Constant constant) {
      return new ValueReader.Fixed(Constants.datum(constant.setting()));
    }
    return new ValueReader.Computed(context, evaluator(((ValueSpec.Computed) value).formula()));
  }

  private ValueReader column(Column column) {
    Layout layout = context.binding.layout;
    String name = column.name();
    return switch (column.origin()) {
      case ROW, REST -> {
        if (!layout.isJson()) {
          yield new ValueReader.CsvCell(context, layout.column(name));
        }
        boolean dotted = column.origin() == Column.Origin.ROW;
        yield new ValueReader.JsonValue(
            context, dotted ? JsonPath.of(name) : JsonPath.of(List.of(name)));
      }
      case ITEM ->
          name.equals("$item")
              ? new ValueReader.Item(each())
              : new ValueReader.ItemPart(context, each(), name.substring("$item.".length()));
      case KEY -> new ValueReader.Key(each());
      case LINE -> new ValueReader.Line(context);
      case FILE ->
          new ValueReader.Fixed(new Datum().set(Kind.TEXT, Slice.of(context.binding.file)));
    };
  }

  private ItemCursor each() {
    return Objects.requireNonNull(each, "the mapping was checked to have 'each' here");
  }

  private ValueReader template(ValueSpec.Template template, boolean trimsParts) {
    byte[][] texts = new byte[template.texts().size()][];
    ValueReader[] parts = new ValueReader[template.columns().size()];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = template.texts().get(i).getBytes(UTF_8);
    }
    for (int i = 0; i < parts.length; i++) {
      parts[i] = column(template.columns().get(i));
    }
    return new ValueReader.Joined(texts, parts, trimsParts);
  }

  /** Reads whole numbers as the source writes them, for an id or a rank. */
  Converter intConverter() {
    Conversion toInt = new Conversion(Type.INT, null, context.binding.source.format, null);
    return new Converter(toInt, context.cuts, null);
  }

  Evaluator<RowContext> evaluator(Formula formula) {
    return formula.compile(context.binding.source.format, path -> evaluator(formula.column(path)));
  }

  /** Gives a column as expressions see it: text from CSV, and its natural type from JSON. */
  Evaluator<RowContext> evaluator(Column column) {
    ValueReader reader = column(column);
    Converter natural = new Converter(Conversion.NATURAL, context.cuts, null);
    Bytes scratch = new Bytes();
    return unused -> {
      Datum datum = reader.read();
      return datum.kind == Kind.TEXT ? datum.text.toString() : natural.read(datum, scratch);
    };
  }
}
