package dev.graft.mapping.yaml;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import dev.graft.graph.Limits;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/**
 * Jackson's streaming parser, made to show what it otherwise hides (the anchor and the quotes of a
 * scalar) and to guess no types.
 */
final class YamlTokens extends YAMLParser {
  private YamlTokens(IOContext context, Reader reader) {
    super(context, 0, 0, options(), null, reader);
  }

  static YamlTokens of(String text) throws IOException {
    return (YamlTokens) new Factory().createParser(new StringReader(text));
  }

  private static LoaderOptions options() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Limits.MAPPING_BYTES + 1);
    return options;
  }

  /** What the current token was made from. */
  Event event() {
    return _lastEvent;
  }

  @Override
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    return JsonToken.VALUE_STRING;
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new YamlTokens(context, reader);
    }
  }
}
