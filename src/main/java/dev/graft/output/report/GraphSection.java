package dev.graft.output.report;

import dev.graft.graph.Texts;
import dev.graft.output.Outline;
import dev.graft.output.Outline.Group;
import dev.graft.output.Outline.Link;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The part of the page that shows the graph: a picture, and the same as a table. */
final class GraphSection {
  static final String NO_LABEL = "(no label)";

  private static final int MOST_ROWS = 500;

  /** Within these bounds, the table fits beside the picture. */
  private static final int SMALL_WIDTH = 450;

  private static final int SMALL_ROWS = 12;

  private GraphSection() {}

  static void write(Html html, String title, Outline outline) {
    long nodes = outline.groups().stream().mapToLong(Group::count).sum();
    long edges = outline.links().stream().mapToLong(Link::count).sum();
    html.section(title, Texts.count(nodes, "node") + " and " + Texts.count(edges, "edge"));
    Diagram diagram = new Diagram(outline);
    Layout layout = Layout.of(diagram);
    boolean small =
        layout.width() < SMALL_WIDTH
            && outline.groups().size() + outline.links().size() <= SMALL_ROWS;
    html.raw(small ? "<div class=\"pair beside\">\n" : "<div>\n");
    DiagramSvg.write(html, diagram, layout);
    if (!diagram.isWhole()) {
      html.raw("<p class=\"note\">The picture has only the most frequent labels.</p>\n");
    }
    html.raw(small ? "" : "<details><summary>As a table</summary>\n");
    table(html, outline);
    html.raw(small ? "" : "</details>\n").raw("</div>\n").endSection();
  }

  private static void table(Html html, Outline outline) {
    html.raw("<table>\n");
    html.raw("<tr><th colspan=\"3\">Nodes</th><th class=\"n\">Count</th></tr>\n");
    for (Group group : first(outline.groups())) {
      html.raw("<tr><td colspan=\"3\">%s</td>", name(group)).count("", "", group.count());
      html.raw("</tr>\n");
    }
    rest(html, outline.groups());
    html.raw("<tr><th>From</th><th>Edges</th><th>To</th><th class=\"n\">Count</th></tr>\n");
    for (Link link : first(outline.links())) {
      html.raw(
          "<tr><td>%s</td><td>%s</td><td>%s</td>",
          name(link.from()), link.label(), name(link.to()));
      html.count("", "", link.count()).raw("</tr>\n");
    }
    rest(html, outline.links());
    html.raw("</table>\n");
  }

  static String name(@Nullable Group group) {
    if (group == null) {
      return "(missing node)";
    }
    return group.labels().isEmpty() ? NO_LABEL : String.join(" & ", group.labels());
  }

  private static <T> List<T> first(List<T> rows) {
    return rows.subList(0, Math.min(rows.size(), MOST_ROWS));
  }

  private static void rest(Html html, List<?> rows) {
    if (rows.size() > MOST_ROWS) {
      String more = Texts.grouped(rows.size() - MOST_ROWS);
      html.raw("<tr><td colspan=\"4\" class=\"note\">and %s more</td></tr>\n", more);
    }
  }
}
