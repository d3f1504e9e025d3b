package org.gscsweep.driver.engine.cluster;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.apache.spark.util.AccumulatorV2;

/**
 * Carries each task's result to the driver when that task ends, where Spark's Java actions wait for the whole job.
 * Spark merges an action's accumulators once for each partition, from the attempt that succeeded first.
 */
final class ResultAccumulator extends AccumulatorV2<byte[], BlockingQueue<byte[]>> {
    private final LinkedBlockingQueue<byte[]> letters = new LinkedBlockingQueue<>();

    @Override
    public boolean isZero() {
        return letters.isEmpty();
    }

    @Override
    public ResultAccumulator copy() {
        ResultAccumulator copy = new ResultAccumulator();
        copy.letters.addAll(letters);
        return copy;
    }

    @Override
    public void reset() {
        letters.clear();
    }

    @Override
    public void add(byte[] letter) {
        letters.add(letter);
    }

    @Override
    public void merge(AccumulatorV2<byte[], BlockingQueue<byte[]>> other) {
        letters.addAll(other.value());
    }

    @Override
    public BlockingQueue<byte[]> value() {
        return letters;
    }
}
