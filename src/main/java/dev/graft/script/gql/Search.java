package dev.graft.script.gql;

import dev.graft.graph.Edge;
import dev.graft.graph.Entity;
import dev.graft.graph.Node;
import dev.graft.script.edit.EdgeKey;
import dev.graft.script.edit.Lookups;
import dev.graft.script.run.Scope;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** One pattern of a {@code MATCH}, and the quickest way to what it matches. */
interface Search {
  /** Runs the rest of the search once for each match, with the pattern's variables bound. */
  void forEach(Scope scope, Runnable rest);

  /** One node. */
  record ForNode(Element element) implements Search {
    @Override
    public void forEach(Scope scope, Runnable rest) {
      Lookups lookups = scope.graph().lookups();
      Wanted node = new Wanted(element, true, scope);
      Consumer<Entity> found = entity -> node.tryWith(entity, rest);
      String id = node.knownId(Identity.ID);
      if (id != null) {
        node.tryWith(lookups.node(id), rest);
      } else if (!node.searchByIds(each -> node.tryWith(lookups.node(each), rest))
          && !node.searchByValue(found)) {
        lookups.withLabel(true, node.label(), found);
      }
    }
  }

  /** An edge and its two nodes. */
  record ForHop(Element source, Element link, Element target) implements Search {
    @Override
    public void forEach(Scope scope, Runnable rest) {
      Lookups lookups = scope.graph().lookups();
      Wanted from = new Wanted(source, true, scope);
      Wanted edge = new Wanted(link, false, scope);
      Wanted to = new Wanted(target, true, scope);
      Consumer<@Nullable Edge> found =
          candidate -> {
            if (candidate != null) {
              Runnable withTo = () -> tryEnd(to, candidate.to(), lookups, rest);
              edge.tryWith(candidate, () -> tryEnd(from, candidate.from(), lookups, withTo));
            }
          };
      String id = edge.knownId(Identity.ID);
      String fromId = endpoint(from, edge, Identity.FROM);
      String toId = endpoint(to, edge, Identity.TO);
      String label = edge.label();
      if (id != null) {
        found.accept(lookups.edge(id));
      } else if (fromId != null
          && toId != null
          && label != null
          && edge.known(Identity.RANK) instanceof Long rank) {
        found.accept(lookups.edge(new EdgeKey(null, label, fromId, toId, rank)));
      } else if (fromId != null || toId != null) {
        lookups.edges(fromId, toId, found);
      } else if (!edge.searchByIds(each -> found.accept(lookups.edge(each)))
          && !from.searchByIds(each -> lookups.edges(each, null, found))
          && !to.searchByIds(each -> lookups.edges(null, each, found))
          && !edge.searchByValue(entity -> found.accept((Edge) entity))
          && !from.searchByValue(node -> lookups.edges(((Node) node).id(), null, found))
          && !to.searchByValue(node -> lookups.edges(null, ((Node) node).id(), found))) {
        lookups.withLabel(false, label, entity -> found.accept((Edge) entity));
      }
    }

    private static @Nullable String endpoint(Wanted node, Wanted edge, Identity end) {
      String id = node.knownId(Identity.ID);
      return id != null ? id : edge.knownId(end);
    }

    private static void tryEnd(Wanted node, String id, Lookups lookups, Runnable rest) {
      if (node.isAnything()) {
        rest.run();
      } else {
        node.tryWith(lookups.node(id), rest);
      }
    }
  }
}
