package dev.graft.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.graph.Schema;
import dev.graft.graph.ValueType;
import dev.graft.graph.Values;
import dev.graft.store.Store;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class GraphMlTest {
  private static final Pattern NOT_XML =
      Pattern.compile("[\\x00-\\x08\\x0B\\x0C\\x0E-\\x1F\\x{FFFE}\\x{FFFF}]");
  private static final Pattern LABEL = Pattern.compile(":((?:[^:\\\\]|\\\\.)+)");

  @Test
  void anXmlParserReadsHostileGraphsBack(@TempDir Path folder) throws Exception {
    for (int seed = 0; seed < 21; seed++) {
      RandomGraph random = new RandomGraph(seed, Schema.Model.values()[seed % 3], false);
      List<Entity> graph = random.next();
      Store store = Graphs.commit(folder.resolve("s" + seed), random.schema(), graph);

      assertThat(read(Graphs.export(store, Format.GRAPHML).text()))
          .as("seed %d", seed)
          .containsExactlyInAnyOrderElementsOf(expected(graph));
    }
  }

  @Test
  void namesAllThatItCannotHold(@TempDir Path folder) throws Exception {
    Node node =
        new Node("a", List.of(), Map.of("born", LocalDate.EPOCH, "bell", "\7", "labels", 1L));
    Edge dangling = new Edge("e", "L", "a", "gone", 0, Map.of());

    Graphs.Text export =
        Graphs.export(Graphs.commit(folder, Schema.OPEN, List.of(node, dangling)), Format.GRAPHML);

    assertThat(export.warnings())
        .containsExactly(
            "GraphML has no type for these node properties, so they are text: 'born' (date)",
            "XML cannot hold some control characters; spelled out as \\uXXXX in: node 'a'",
            "GraphML cannot hold an edge without both its nodes; left out: edge 'e'");
    assertThat(export.text())
        .contains("<key id=\"labels\" for=\"node\" attr.name=\"_labels\" attr.type=\"string\"/>")
        .contains("attr.name=\"labels\" attr.type=\"long\"");
  }

  /** The entities as GraphML can hold them, each value as its type and text. */
  private static List<Entity> expected(List<Entity> graph) {
    Set<String> ids = new HashSet<>();
    List<Entity> expected = new ArrayList<>();
    for (Entity entity : graph) {
      Map<String, Object> properties = new HashMap<>();
      entity
          .properties()
          .forEach(
              (name, value) ->
                  properties.put(held(name), ValueType.of(value) + " " + held(Values.text(value))));
      if (entity instanceof Node node) {
        ids.add(node.id());
        List<String> labels = node.labels().stream().map(GraphMlTest::held).toList();
        expected.add(new Node(held(node.id()), labels, properties));
      } else if (entity instanceof Edge e && ids.contains(e.from()) && ids.contains(e.to())) {
        String id = e.id() == null ? null : held(e.id());
        expected.add(
            new Edge(id, held(e.label()), held(e.from()), held(e.to()), e.rank(), properties));
      }
    }
    return expected;
  }

  private static String held(String text) {
    return NOT_XML.matcher(text).replaceAll(c -> "\\\\u%04x".formatted((int) c.group().charAt(0)));
  }

  private static List<Entity> read(String xml) throws Exception {
    Element root =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(xml.getBytes(UTF_8)))
            .getDocumentElement();
    Map<String, String> names = new HashMap<>();
    all(root, "key")
        .forEach(key -> names.put(key.getAttribute("id"), key.getAttribute("attr.name")));
    List<Entity> entities = new ArrayList<>();
    for (Element node : all(root, "node")) {
      List<String> labels = new ArrayList<>();
      for (Matcher label = LABEL.matcher(data(node, "labels", "")); label.find(); ) {
        labels.add(label.group(1).replaceAll("\\\\([:\\\\])", "$1"));
      }
      entities.add(new Node(node.getAttribute("id"), labels, properties(node, names)));
    }
    for (Element edge : all(root, "edge")) {
      entities.add(
          new Edge(
              edge.hasAttribute("id") ? edge.getAttribute("id") : null,
              data(edge, "label", ""),
              edge.getAttribute("source"),
              edge.getAttribute("target"),
              Long.parseLong(data(edge, "rank", "0")),
              properties(edge, names)));
    }
    return entities;
  }

  private static Map<String, Object> properties(Element entity, Map<String, String> names) {
    Map<String, Object> properties = new HashMap<>();
    for (Element data : all(entity, "data")) {
      String key = data.getAttribute("key");
      if (key.contains(".")) {
        String type = key.substring(key.indexOf('.') + 1);
        properties.put(Objects.requireNonNull(names.get(key)), type + " " + data.getTextContent());
      }
    }
    return properties;
  }

  private static String data(Element entity, String key, String otherwise) {
    return all(entity, "data").stream()
        .filter(data -> data.getAttribute("key").equals(key))
        .map(Element::getTextContent)
        .findFirst()
        .orElse(otherwise);
  }

  private static List<Element> all(Element parent, String tag) {
    NodeList found = parent.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
