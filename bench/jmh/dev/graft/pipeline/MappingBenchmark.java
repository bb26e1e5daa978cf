package dev.graft.pipeline;

import dev.graft.bench.PerRow;
import dev.graft.bench.Sample;
import dev.graft.input.Chunk;
import dev.graft.mapping.RowMapper;
import dev.graft.store.Transaction;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** A reader's work: scans a row, parses its values, and writes and routes its mutation. */
public class MappingBenchmark extends PerRow {
  private final Batch batch = new Batch(2);
  private final Batch.Filler filler = new Batch.Filler(new Buckets(2, 128));
  private Transaction transaction;
  private RowMapper mapper;

  @Setup
  public void open(Sample sample) {
    transaction = sample.store().beginScratch();
    mapper = sample.mapper(transaction.base(), filler);
  }

  @Benchmark
  public Object map(Sample sample) {
    long rows = 0;
    for (Chunk chunk : sample.chunks()) {
      batch.clear();
      rows += mapper.map(chunk.rows());
      filler.handOver(batch);
    }
    expect(Sample.ROWS, rows, "rows");
    return batch;
  }

  @TearDown
  public void close() {
    transaction.close();
  }
}
