package dev.graft.output.neo4j;

import dev.graft.graph.Code;
import dev.graft.graph.GraftException;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.regex.Pattern;

/** A server's address, checked without ever showing it, since a password may be in it. */
final class Address {
  private static final Pattern SCHEME = Pattern.compile("(bolt|neo4j)(\\+s|\\+ssc)?");
  private static final int DEFAULT_PORT = 7687;
  private static final int LAST_PORT = 65_535;

  private final URI uri;

  private Address(URI uri) {
    this.uri = uri;
  }

  static Address parse(String text) {
    if (text.contains("@")) {
      throw new GraftException(
          Code.USAGE,
          "the address has a user or a password in it, where other users of this machine can see"
              + " them; take them out, and set NEO4J_USERNAME and NEO4J_PASSWORD");
    }
    URI uri;
    try {
      uri = new URI(text);
    } catch (URISyntaxException e) {
      throw malformed();
    }
    String scheme = String.valueOf(uri.getScheme()).toLowerCase(Locale.ROOT);
    if (!SCHEME.matcher(scheme).matches() || uri.getHost() == null || uri.getPort() > LAST_PORT) {
      throw malformed();
    }
    if (uri.getRawPath().length() > 1) {
      throw new GraftException(
          Code.USAGE, "the address cannot have a path; name a database with --database");
    }
    if (uri.getRawQuery() != null || uri.getRawFragment() != null) {
      throw malformed();
    }
    int port = uri.getPort() < 0 ? DEFAULT_PORT : uri.getPort();
    return new Address(URI.create(scheme + "://" + uri.getHost() + ":" + port));
  }

  private static GraftException malformed() {
    return new GraftException(
        Code.USAGE,
        "the address must be bolt://HOST or bolt://HOST:PORT; use neo4j:// for a cluster, and"
            + " bolt+s:// or neo4j+s:// for TLS");
  }

  URI uri() {
    return uri;
  }

  @Override
  public String toString() {
    return uri.toString();
  }
}
