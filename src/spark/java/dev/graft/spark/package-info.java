/** Lends Apache Spark's scheduling, shuffle and retries to a run. Only graft-spark.jar holds it. */
package dev.graft.spark;
