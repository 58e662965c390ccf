package org.shoplab.lab.runs;

import java.time.Duration;

/**
 * Decides whose chunk is next. A run has only a lap of chunks in the queue, and adds one for each that ends. Chunks of
 * equal priority are taken in the order in which they were added, so runs take turns and none waits for another to end.
 */
final class Turn {
    static final int SHORTEST_LAP = 64;

    // Priorities, of which the highest goes first.
    static final int SUMMARY = Short.MAX_VALUE;
    static final int LONG_RUN = 1;
    static final int BATCH = 0;

    /** A person's run counts as long once it has been worked on for this long. */
    private static final Duration HEAD_START = Duration.ofMinutes(1);

    private static final int CHUNKS_BETWEEN_YIELDS = 4;

    private Turn() {}

    /** Enough for one run to keep all of the lab's threads busy, with a task waiting for each. */
    static int lap(int workerThreads) {
        return Math.max(SHORTEST_LAP, 2 * workerThreads);
    }

    /** For the chunk at this position in its round, from 0. A new run overtakes an older one's later chunks. */
    static int priority(int position, boolean isBatchWork, long busyMillis) {
        if (isBatchWork) {
            return BATCH;
        }
        return busyMillis >= HEAD_START.toMillis() ? LONG_RUN : Math.max(LONG_RUN + 1, SUMMARY - 1 - position);
    }

    /** Whether a run should now let one chunk of batch work go first, which a long one would otherwise starve. */
    static boolean yields(int position, int priority) {
        return priority == LONG_RUN && position % CHUNKS_BETWEEN_YIELDS == 0;
    }
}
