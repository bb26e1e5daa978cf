package dev.graft.script.run;

/** A statement that was parsed and checked. It may run many times, with other literals. */
public interface Statement {
  /** Throws a {@link dev.graft.graph.Rejection} if it fails; the caller takes its writes back. */
  void run(Session session);
}
