package dev.graft.store;

import dev.graft.graph.Bytes;
import dev.graft.graph.GraftException;
import dev.graft.graph.Hash128;
import dev.graft.graph.Slice;
import dev.graft.graph.Texts;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A manifest's bytes. The magic, the format number and the closing checksum stay for ever. */
final class ManifestFile {
  private static final int FORMAT = 1;

  /** "GRAFT", a carriage return, a line feed and a zero. */
  private static final long MAGIC = 0x000A0D5446415247L;

  private ManifestFile() {}

  /** The store's manifest as it is now, or null if there is none. */
  static @Nullable Manifest read(Folder folder) {
    Path path = folder.path().resolve(FileNames.MANIFEST);
    Disk.Reader reader;
    try {
      reader = folder.disk().open(path);
    } catch (IOException e) {
      if (e instanceof NoSuchFileException || isNoFolder(folder)) {
        return null;
      }
      throw GraftException.io("read", path, e);
    }
    try {
      return parse(new Slice().set(new DataFile(path, reader).readSelfChecked()), path);
    } catch (IndexOutOfBoundsException | IllegalArgumentException e) {
      throw DataFile.corrupt(path, "this file is not a manifest");
    } finally {
      Folder.closeQuietly(reader);
    }
  }

  private static boolean isNoFolder(Folder folder) {
    try {
      folder.disk().list(folder.path());
      return false;
    } catch (IOException e) {
      return e instanceof NotDirectoryException;
    }
  }

  private static Manifest parse(Slice in, Path path) {
    if (in.readLong() != MAGIC) {
      throw new IllegalArgumentException("no magic");
    }
    int format = in.readInt();
    if (format != FORMAT) {
      throw DataFile.newerFormat(path, "format " + Integer.toUnsignedString(format));
    }
    refuse(TextLists.read(in), path);
    List<String> writeFeatures = TextLists.read(in);
    long generation = in.readVarint();
    Hash128 identity = Hash128.read(in);
    long seed = in.readLong();
    List<Layer> layers = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      layers.add(new Layer(Segment.readAll(in), Blob.read(in)));
    }
    List<VersionEntry> versions = new ArrayList<>();
    for (int left = in.readCount(); left > 0; left--) {
      versions.add(VersionEntry.read(in, layers));
    }
    if (versions.isEmpty()) {
      throw new IllegalArgumentException("no version");
    }
    return new Manifest(writeFeatures, generation, identity, seed, versions, Receipts.read(in));
  }

  /** Fails if there is a feature, as all belong to later releases. */
  static void refuse(List<String> features, Path path) {
    if (!features.isEmpty()) {
      throw DataFile.newerFormat(path, "the feature " + Texts.quote(features.get(0)));
    }
  }

  static Bytes toBytes(Manifest manifest) {
    Bytes out = new Bytes().putLong(MAGIC).putInt(FORMAT);
    TextLists.write(List.of(), out);
    TextLists.write(manifest.writeFeatures(), out);
    manifest.identity().write(out.putVarint(manifest.generation()));
    Map<String, Layer> layers = manifest.layers();
    out.putLong(manifest.seed()).putVarint(layers.size());
    for (Layer layer : layers.values()) {
      Segment.writeAll(layer.segments(), out);
      layer.origins().write(out);
    }
    List<String> layerIds = new ArrayList<>(layers.keySet());
    out.putVarint(manifest.versions().size());
    for (VersionEntry version : manifest.versions()) {
      version.write(out, layerIds);
    }
    manifest.receipts().write(out);
    return out.putInt(Blob.checksum(out.array(), 0, out.size()));
  }
}
