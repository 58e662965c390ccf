package org.shoplab.lab.platform;

import java.time.Duration;

/** Notices a JVM that does little but collect garbage. It throws no error as long as each collection frees a few bytes. */
final class Thrashing {
    private static final Duration LONGEST = Duration.ofSeconds(30);
    private static final double SHARE_OF_TIME = 0.95;
    private static final double SHARE_OF_HEAP = 0.9;

    private boolean hasBegun;
    private long beganMillis;
    private long collectedBefore;

    /** Takes a sample: a clock, the time spent on collections so far, and the share of the heap in use. */
    boolean goesOn(long nowMillis, long collectionMillis, double usedShare) {
        long elapsed = nowMillis - beganMillis;
        if (hasBegun
                && usedShare >= SHARE_OF_HEAP
                && (double) (collectionMillis - collectedBefore) >= SHARE_OF_TIME * (double) elapsed) {
            return elapsed >= LONGEST.toMillis();
        }
        hasBegun = true;
        beganMillis = nowMillis;
        collectedBefore = collectionMillis;
        return false;
    }
}
