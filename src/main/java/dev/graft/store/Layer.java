package dev.graft.store;

import java.util.Collection;
import java.util.List;

/** What one run changed, or several such merged: one or more segments, and a table of origins. */
record Layer(List<Segment> segments, Blob origins) {
  /** No other layer has it. */
  String id() {
    return segments.get(0).file();
  }

  long bytes() {
    long total = 0;
    for (Segment segment : segments) {
      total += segment.size();
    }
    return total;
  }

  void addFilesTo(Collection<String> files) {
    origins.addFileTo(files);
    for (Segment segment : segments) {
      files.add(segment.file());
    }
  }

  /** How many layers two lists have in common at their start. */
  static int sharedStart(List<Layer> left, List<Layer> right) {
    int most = Math.min(left.size(), right.size());
    int shared = 0;
    while (shared < most && left.get(shared).id().equals(right.get(shared).id())) {
      shared++;
    }
    return shared;
  }
}
