package dev.graft.spark;

import java.io.Serializable;
import org.apache.spark.Partitioner;

/**
 * A parcel's key in the shuffle.
 *
 * @param serial counts its sender's parcels
 */
record Stamp(int address, int sender, long serial) implements Comparable<Stamp>, Serializable {
  @Override
  public int compareTo(Stamp other) {
    if (address != other.address) {
      return Integer.compare(address, other.address);
    }
    return sender != other.sender
        ? Integer.compare(sender, other.sender)
        : Long.compare(serial, other.serial);
  }

  /** Makes each address one of Spark's partitions. */
  static final class ByAddress extends Partitioner {
    private static final long serialVersionUID = 1;

    private final int addresses;

    ByAddress(int addresses) {
      this.addresses = addresses;
    }

    @Override
    public int numPartitions() {
      return addresses;
    }

    @Override
    public int getPartition(Object key) {
      return ((Stamp) key).address;
    }
  }
}
