package dev.graft.store;

import dev.graft.graph.Words;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import net.openhft.chronicle.algo.hashing.LongHashFunction;
import net.openhft.chronicle.bytes.BytesStore;
import net.openhft.chronicle.core.Jvm;
import net.openhft.chronicle.core.OS;
import net.openhft.chronicle.core.io.IOTools;
import net.openhft.chronicle.hash.Data;
import net.openhft.chronicle.hash.impl.InMemoryChronicleHashResources;
import net.openhft.chronicle.hash.impl.VanillaChronicleHash;
import net.openhft.chronicle.map.ChronicleMapBuilder;
import net.openhft.chronicle.map.ExternalMapQueryContext;
import net.openhft.chronicle.map.VanillaChronicleMap;
import net.openhft.chronicle.wire.TextWire;

/**
 * Has Chronicle Map lay out a persisted map in memory, to be written with plain writes. A mapped
 * file would crash the JVM on a full disk. This leans on the internals of the pinned release.
 */
final class ChronicleImage {
  /** The key of the page index; the pages have 0, 1, 2 and so on. */
  static final int INDEX_KEY = -1;

  private static final int CHUNK_BYTES = 256;

  /** At most what an entry takes besides its value. */
  private static final int ENTRY_OVERHEAD = 20;

  /** A map's file starts with a checksum, the length of its header's text, and that text. */
  private static final int HEADER_TEXT = Long.BYTES + Integer.BYTES;

  /** Chronicle aligns the parts of a map that has a file; it does not touch this one. */
  private static final File SOME_FILE = new File("segment");

  private final Method newMap = ChronicleMapBuilder.class.getDeclaredMethod("newMap");
  private final Method useMemory =
      VanillaChronicleHash.class.getDeclaredMethod("createStoreAndSegments", BytesStore.class);
  private final Field resources = VanillaChronicleHash.class.getDeclaredField("resources");

  private ByteBuffer memory = ByteBuffer.allocateDirect(0);

  ChronicleImage() throws ReflectiveOperationException {
    newMap.setAccessible(true);
    useMemory.setAccessible(true);
    resources.setAccessible(true);
  }

  /**
   * Makes a map of the pages and their index, whose offsets it changes from places in {@code pages}
   * to places in the map.
   *
   * @return the offset of the index in the map
   */
  int layOut(byte[] pages, PageIndex index) {
    try (VanillaChronicleMap<Integer, byte[], ?> map = emptyMap(index)) {
      BytesStore<?, ?> source = BytesStore.wrap(pages);
      for (int page = 0; page < index.size(); page++) {
        index.setOffset(page, put(map, page, source, index.offset(page), index.length(page)));
      }
      return put(map, INDEX_KEY, BytesStore.wrap(index.bytes().array()), 0, index.bytes().size());
    } catch (ReflectiveOperationException | IOException | LinkageError e) {
      throw ChronicleSetup.unusable(e);
    }
  }

  /** The file's bytes, until the next map is laid out. */
  ByteBuffer bytes() {
    return memory.duplicate();
  }

  /** Gives the memory back now, since a run may end before the collector would. */
  void free() {
    ByteBuffer old = memory;
    memory = ByteBuffer.allocateDirect(0);
    IOTools.clean(old);
  }

  private VanillaChronicleMap<Integer, byte[], ?> emptyMap(PageIndex index)
      throws ReflectiveOperationException, IOException {
    @SuppressWarnings("unchecked") // the builder's own types
    VanillaChronicleMap<Integer, byte[], ?> map =
        (VanillaChronicleMap<Integer, byte[], ?>) newMap.invoke(builderFor(index));
    byte[] header = headerOf(map);
    map.initBeforeMapping(SOME_FILE, null, header.length, false);
    int size = Math.toIntExact(OS.pageAlign(map.dataStoreSize()));
    if (memory.capacity() < size) {
      free();
      memory = ByteBuffer.allocateDirect(size + size / 32);
    } else {
      OS.memory().setMemory(Jvm.address(memory), size, (byte) 0);
    }
    memory.clear().limit(size).put(0, header);
    resources.set(map, new InMemoryChronicleHashResources());
    useMemory.invoke(map, BytesStore.wrap(Jvm.address(memory), size));
    map.setResourcesName();
    map.registerCleaner();
    return map;
  }

  private static ChronicleMapBuilder<Integer, byte[]> builderFor(PageIndex index) {
    long chunks = chunksFor(index.bytes().size());
    for (int page = 0; page < index.size(); page++) {
      chunks += chunksFor(index.length(page));
    }
    int entries = index.size() + 1;
    return ChronicleMapBuilder.of(Integer.class, byte[].class)
        .entries(entries)
        .actualSegments(1)
        .entriesPerSegment(entries)
        .allowSegmentTiering(false)
        .actualChunkSize(CHUNK_BYTES)
        .actualChunksPerSegmentTier(chunks)
        .checksumEntries(false)
        .skipCloseOnExitHook(true);
  }

  private static long chunksFor(int valueBytes) {
    return ((long) valueBytes + ENTRY_OVERHEAD + CHUNK_BYTES - 1) / CHUNK_BYTES;
  }

  private static byte[] headerOf(VanillaChronicleMap<?, ?, ?> map) {
    net.openhft.chronicle.bytes.Bytes<?> wire =
        net.openhft.chronicle.bytes.Bytes.allocateElasticOnHeap();
    new TextWire(wire).getValueOut().typedMarshallable(map);
    byte[] text = wire.toByteArray();
    byte[] header = new byte[HEADER_TEXT + text.length];
    Words.setInt(header, Long.BYTES, text.length);
    System.arraycopy(text, 0, header, HEADER_TEXT, text.length);
    long checksum =
        LongHashFunction.xx_r39().hashBytes(header, Long.BYTES, header.length - Long.BYTES);
    Words.setLong(header, 0, checksum);
    return header;
  }

  /** Returns where in the memory the value came to lie. */
  private int put(
      VanillaChronicleMap<Integer, byte[], ?> map,
      int key,
      BytesStore<?, ?> source,
      int start,
      int length) {
    try (ExternalMapQueryContext<Integer, byte[], ?> context = map.queryContext((Integer) key)) {
      context.updateLock().lock();
      context.insert(context.absentEntry(), context.wrapValueBytesAsData(source, start, length));
      Data<byte[]> value = context.entry().value();
      return Math.toIntExact(value.bytes().addressForRead(value.offset()) - Jvm.address(memory));
    }
  }
}
