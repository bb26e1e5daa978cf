package dev.graft.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.Random;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a power loss may take away: the bytes of a file that was not forced, and each new name or
 * rename in a folder that was not forced. Deletions all last, which is the worse case.
 */
final class UnforcedChanges {
  private record Rename(Path source, Path target, byte @Nullable [] replaced) {}

  private final Set<Path> contents = new LinkedHashSet<>();
  private final Set<Path> names = new LinkedHashSet<>();
  private final Deque<Rename> renames = new ArrayDeque<>();

  void createdFile(Path file) {
    contents.add(file);
    names.add(file);
  }

  void createdName(Path path) {
    names.add(path);
  }

  void forcedFile(Path file) {
    contents.remove(file);
  }

  void forcedFolder(Path folder) {
    names.removeIf(path -> folder.equals(path.getParent()));
    renames.removeIf(rename -> folder.equals(rename.target.getParent()));
  }

  void rename(Path source, Path target) throws IOException {
    byte[] replaced = Files.exists(target) ? Files.readAllBytes(target) : null;
    Disk.LOCAL.rename(source, target);
    renames.addFirst(new Rename(source, target, replaced));
    if (contents.remove(source)) {
      contents.add(target);
    }
  }

  void lose(Random chance) throws IOException {
    for (Path file : contents) {
      if (Files.exists(file)) {
        byte[] bytes = Files.readAllBytes(file);
        int kept = chance.nextInt(bytes.length + 1);
        int length = chance.nextBoolean() ? kept : bytes.length;
        Files.write(file, Arrays.copyOf(Arrays.copyOf(bytes, kept), length));
      }
    }
    for (Rename rename : renames) {
      if (chance.nextBoolean()) {
        break;
      }
      Files.deleteIfExists(rename.target);
      if (rename.replaced != null) {
        Files.write(rename.target, rename.replaced);
      }
    }
    for (Path path : names) {
      if (chance.nextBoolean()) {
        Disk.LOCAL.deleteTree(path);
      }
    }
  }
}
