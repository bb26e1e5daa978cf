package dev.graft.input;

import dev.graft.bench.PerRow;
import dev.graft.bench.Sample;
import org.openjdk.jmh.annotations.Benchmark;

/** Splits CSV in memory into rows and cells. */
public class ScannerBenchmark extends PerRow {
  private final Cell cell = new Cell();

  @Benchmark
  public long scan(Sample sample) {
    int columns = sample.source().wantedColumns().size();
    long rows = 0;
    long bytes = 0;
    for (Chunk chunk : sample.chunks()) {
      for (Row row = chunk.rows(); row.next(); rows++) {
        for (int column = 0; column < columns; column++) {
          bytes += row.cell(column, cell).text().length();
        }
      }
    }
    expect(Sample.ROWS, rows, "rows");
    return bytes;
  }
}
