package dev.graft.pipeline;

import dev.graft.graph.Code;
import dev.graft.graph.Failure;
import dev.graft.graph.Hash128;
import dev.graft.graph.Texts;
import dev.graft.mapping.ImportPlan;
import dev.graft.store.Ledger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Works out, before any row is read, how much of each file the {@code once} rules have seen. */
final class OncePlan {
  private final Map<Integer, Map<String, Long>> linesApplied = new HashMap<>();
  private final Map<Integer, Hash128> digests = new HashMap<>();
  private final Set<String> passingOver = new HashSet<>();
  private final BitSet sources = new BitSet();
  private final List<String> warnings = new ArrayList<>();
  private Ledger ledger;
  private @Nullable Failure failure;

  OncePlan(ImportPlan plan, List<Input> inputs, Ledger stored, Runnable checkpoint) {
    ledger = stored;
    Map<String, Integer> sourceByName = new LinkedHashMap<>();
    int rules = plan.rules().size();
    for (int rule = 0; rule < rules; rule++) {
      ImportPlan.RuleInfo info = plan.info(rule);
      if (info.once() != null) {
        sourceByName.put(info.once(), info.source());
        sources.set(info.source());
      }
    }
    for (Map.Entry<String, Integer> named : sourceByName.entrySet()) {
      Memory memory = new Memory(named.getKey());
      for (int file = 0; file < inputs.size(); file++) {
        if (inputs.get(file).source() == named.getValue()) {
          checkpoint.run();
          memory.meet(file, new OnceFile(inputs.get(file), memory.lengths));
        }
      }
      ledger = ledger.with(memory.name, memory.added);
    }
  }

  /** The files that were applied under one name, in earlier runs and so far in this one. */
  private final class Memory {
    private final String name;
    private final List<Ledger.Entry> entries;
    private final List<Ledger.Entry> added = new ArrayList<>();
    private final SortedSet<Long> lengths = new TreeSet<>();

    Memory(String name) {
      this.name = name;
      entries = ledger.entries(name);
      for (Ledger.Entry entry : entries) {
        lengths.add(entry.length());
      }
    }

    void meet(int index, OnceFile file) {
      digests.putIfAbsent(index, file.digest);
      Hash128 firstRow = file.firstRow;
      if (firstRow == null) {
        return; // every file would seem to have grown from one without rows
      }
      List<Ledger.Entry> beginnings = new ArrayList<>();
      for (Ledger.Entry entry : entries) {
        if (file.beginsWith(entry)) {
          beginnings.add(entry);
        }
      }
      beginnings.sort((left, right) -> Long.compare(right.length(), left.length()));
      long seen = 0;
      for (int i = 0; seen == 0 && i < beginnings.size(); i++) {
        seen = passOver(index, file, beginnings.get(i)) ? beginnings.get(i).length() : 0;
      }
      if (seen < file.length()) {
        refuseIfEdited(file, firstRow, seen);
        Ledger.Entry entry = new Ledger.Entry(file.name(), file.content(), file.length(), firstRow);
        entries.add(entry);
        added.add(entry);
        lengths.add(entry.length());
      }
    }

    private boolean passOver(int index, OnceFile file, Ledger.Entry earlier) {
      boolean whole = earlier.length() == file.length();
      long lines = whole ? Long.MAX_VALUE : file.linesIn(earlier.length());
      if (lines < 0) {
        return false;
      }
      linesApplied.computeIfAbsent(index, unused -> new HashMap<>()).put(name, lines);
      passingOver.add(name);
      if (!earlier.path().equals(file.name())) {
        warnings.add(
            "%s %s what once: %s has counted as %s, so %s"
                .formatted(
                    Texts.quote(file.name()),
                    whole ? "is the same as" : "begins with",
                    Texts.printable(name),
                    Texts.quote(earlier.path()),
                    whole ? "it was skipped" : "it was applied from line " + (lines + 1)));
      }
      return true;
    }

    /** Also where the file still begins with an older state of itself, but not with its last. */
    private void refuseIfEdited(OnceFile file, Hash128 firstRow, long seen) {
      for (Ledger.Entry entry : entries) {
        boolean sameStart = entry.path().equals(file.name()) && entry.firstRow().equals(firstRow);
        if (failure == null && sameStart && entry.length() > seen) {
          String message =
              ("the file was edited after once: %s had counted it, so its rows would count twice."
                      + " Put it back as it was and add corrections as new rows; or take back the"
                      + " run that counted it with graft undo (graft log shows it), and run again."
                      + " If all its rows are new, give it another name")
                  .formatted(Texts.printable(name));
          failure = new Failure(Code.ONCE_CHANGED, message, file.name(), 0);
        }
      }
    }
  }

  /** By {@code once} name, the last line of the file that is not to be applied again. */
  Map<String, Long> linesApplied(int file) {
    return linesApplied.getOrDefault(file, Map.of());
  }

  boolean sawSameBytes(int file, Hash128 digest) {
    return digests.getOrDefault(file, digest).equals(digest);
  }

  boolean passesOverRows(String name) {
    return passingOver.contains(name);
  }

  boolean countsSource(int source) {
    return sources.get(source);
  }

  /** With this run's files in it. */
  Ledger ledger() {
    return ledger;
  }

  List<String> warnings() {
    return warnings;
  }

  @Nullable Failure failure() {
    return failure;
  }
}
