package dev.graft.mapping;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.graft.graph.GraftException;
import dev.graft.graph.Type;
import dev.graft.input.Format;
import dev.graft.mapping.yaml.YamlReader;
import dev.graft.write.Dangling;
import dev.graft.write.Merge;
import dev.graft.write.Mode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Holds the JSON Schema that editors use to the parser. */
class MappingSchemaTest {
  private static final JsonNode TREE =
      new JsonMapper().readTree(Mapping.class.getResourceAsStream("/mapping.schema.json"));
  private static final Schema SCHEMA =
      SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_7).getSchema(TREE);
  private static final Pattern MAPPING_IN_CASE =
      Pattern.compile("(?ms)^--- file \\S+\\.yaml$\n(.*?)(?=^--- )");
  private static final Pattern MAPPING_IN_DOCS =
      Pattern.compile("(?ms)^```yaml\n((?:#[^\n]*\n)?(?:sources|graph|defaults):.*?)^```");

  @Test
  void itHasTheParsersKeysEachWithADescription() {
    Map<String, List<String>> keysByPlace =
        Map.of(
            "", Mapping.KEYS,
            "/definitions/source", SourceReader.KEYS,
            "/definitions/graph", GraphSection.KEYS,
            "/definitions/declaredProperty", GraphSection.PROPERTY_KEYS,
            "/definitions/nodeRule", RuleReader.NODE_KEYS,
            "/definitions/edgeRule", RuleReader.EDGE_KEYS,
            "/definitions/property", PropertySpec.KEYS,
            "/definitions/valueMap", ValueSpec.KEYS,
            "/definitions/idMap", IdSpec.KEYS,
            "/definitions/items", ItemsSpec.KEYS);
    keysByPlace.forEach(
        (place, keys) -> {
          JsonNode properties = TREE.at(place + "/properties");
          assertThat(properties.propertyNames()).containsExactlyInAnyOrderElementsOf(keys);
          assertThat(properties.values()).allMatch(key -> key.has("description"));
        });
  }

  @Test
  void itHasTheParsersChoices() {
    Map<String, List<String>> choicesByPlace =
        Map.of(
            "mode",
            Setting.spellings(Mode.values()),
            "nulls",
            PropertySpec.NULLS,
            "type",
            Type.NAMES,
            "property/properties/merge",
            Setting.spellings(Merge.values()),
            "edgeRule/properties/dangling",
            Setting.spellings(Dangling.values()),
            "graph/properties/model",
            Setting.spellings(dev.graft.graph.Schema.Model.values()),
            "source/properties/format",
            Setting.spellings(Format.values()),
            "source/properties/shortRows",
            ReadSettings.SHORT_ROWS,
            "source/properties/quotedEmpty",
            ReadSettings.QUOTED_EMPTY,
            "source/properties/decimalMark",
            ReadSettings.DECIMAL_MARKS);
    choicesByPlace.forEach(
        (place, choices) ->
            assertThat(TREE.at("/definitions/" + place + "/anyOf/0/enum").values())
                .filteredOn(JsonNode::isString)
                .map(JsonNode::stringValue)
                .containsExactlyElementsOf(choices));
  }

  @ParameterizedTest
  @MethodSource("dev.graft.mapping.Mistakes#ofForm")
  void aMistakeOfFormIsInvalid(Mistakes.Mistake mistake) {
    assertThat(errorsIn(mistake.yaml())).isNotEmpty();
  }

  @Test
  void theExamplesAreValidInBoth() throws IOException {
    List<String> examples = contents("mappings", ".yaml");
    examples.addAll(found(MAPPING_IN_DOCS, contents("docs", "mapping.md")));
    assertThat(examples).hasSizeGreaterThan(5);
    for (String yaml : examples) {
      assertThat(errorsIn(yaml)).as(yaml).isEmpty();
      assertThatCode(() -> parsed(yaml)).as(yaml).doesNotThrowAnyException();
    }
  }

  @Test
  void whatTheParserTakesFromTheCasesIsValid() throws IOException {
    List<String> mappings = found(MAPPING_IN_CASE, contents("src/test/resources/cases", ".case"));
    mappings.removeIf(MappingSchemaTest::isRefused);
    assertThat(mappings).hasSizeGreaterThan(80);
    for (String yaml : mappings) {
      assertThat(errorsIn(yaml)).as(yaml).isEmpty();
    }
  }

  /** The validator's own YAML reader does not resolve aliases, so it is given JSON. */
  private static List<?> errorsIn(String yaml) {
    String json = Constants.json(YamlReader.parse(yaml.getBytes(UTF_8), "m.yaml", null));
    return SCHEMA.validate(json, InputFormat.JSON);
  }

  private static Mapping parsed(String yaml) {
    return Mapped.mapping(yaml.replaceAll("\\$\\{\\w+}", "1"));
  }

  private static boolean isRefused(String yaml) {
    try {
      parsed(yaml);
      return false;
    } catch (GraftException e) {
      // A variable may stand where the stand-in for it does not fit.
      return !yaml.contains("${");
    }
  }

  private static List<String> found(Pattern pattern, List<String> texts) {
    List<String> found = new ArrayList<>();
    texts.forEach(text -> pattern.matcher(text).results().forEach(hit -> found.add(hit.group(1))));
    return found;
  }

  private static List<String> contents(String folder, String suffix) throws IOException {
    List<String> contents = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of(folder))) {
      for (Path file : files.filter(path -> path.toString().endsWith(suffix)).toList()) {
        contents.add(Files.readString(file));
      }
    }
    return contents;
  }
}
