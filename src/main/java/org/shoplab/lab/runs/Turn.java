package org.shoplab.lab.runs;

/**
 * Decides whose chunk is next. A run has only a lap of chunks in the queue, and adds one for each that ends. Chunks of
 * equal priority are taken in the order in which they were added, so runs take turns and none waits for another to end.
 */
final class Turn {
    /** Also the most workers that one run can keep busy. */
    static final int LAP = 64;

    static final int SUMMARY = Short.MAX_VALUE;

    private static final int BATCH = 0;
    private static final int PERSON = 1;
    private static final int LAPS_BETWEEN_YIELDS = 4;

    private Turn() {}

    /** For the chunk at this position in its round, from 0. The highest goes first. */
    static int priority(int position, boolean isBatchWork) {
        if (isBatchWork) {
            return BATCH;
        }
        int lap = position / LAP;
        if (lap == 0) {
            // The start of a person's run overtakes everything, so a short one is soon done.
            return PERSON + LAP - position;
        }
        // Now and then a long one queues with the batches, which it would otherwise starve.
        return lap % LAPS_BETWEEN_YIELDS == 0 ? BATCH : PERSON;
    }
}
