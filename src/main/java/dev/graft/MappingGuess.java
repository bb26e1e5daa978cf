package dev.graft;

import dev.graft.mapping.guess.Guesser;
import java.nio.file.Path;
import java.util.List;

/**
 * A first mapping for some files.
 *
 * @param text commented YAML that runs as it is
 * @param warnings what it leaves out or changes; the text has each as a comment too
 */
public record MappingGuess(String text, List<String> warnings) {
  public MappingGuess {
    warnings = List.copyOf(warnings);
  }

  /**
   * Reads CSV and JSON files, and folders of them, or converts one nebula-importer config.
   *
   * @param folder where the mapping will be saved; its paths start there
   * @throws dev.graft.graph.GraftException if a file is missing or broken
   */
  public static MappingGuess of(List<Path> files, Path folder) {
    Guesser guesser = new Guesser(folder);
    String text = guesser.guess(files);
    return new MappingGuess(text, guesser.warnings());
  }
}
