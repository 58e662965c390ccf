package org.shoplab.engine.uncertainty;

/**
 * Common random numbers. Each score is a pure function of the seed, the replication and a stream's name, so there is no
 * generator to share or to advance. Stored runs draw their durations again from these: the values must never change.
 */
final class RandomStreams {
    /** The stream of the score that all durations share. */
    static final long SHARED = 0;

    private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

    private RandomStreams() {}

    /** The stream of an operation, known by its job's name and its step. */
    static long ofOperation(String job, int step) {
        long hash = job.length();
        for (int index = 0; index < job.length(); index++) {
            hash = combine(hash, job.charAt(index));
        }
        return combine(hash, step);
    }

    /** The stream that counts failures beside a stream of durations. */
    static long failuresBeside(long stream) {
        return combine(stream, 0);
    }

    /** The stream of an operation's set-up. */
    static long setupBeside(long stream) {
        return combine(stream, 1);
    }

    /** The source of a policy's own random choices in a replication. */
    static long choicesBeside(long replication) {
        return mix(~replication);
    }

    static long ofReplication(long seed, int replication) {
        return combine(mix(seed), replication);
    }

    /** A standard normal score. */
    static double score(long replication, long stream) {
        return StandardNormal.quantile(uniform(replication, stream));
    }

    /** A number from (0, 1). */
    static double uniform(long replication, long stream) {
        return ((double) (combine(replication, stream) >>> 12) + 0.5) * 0x1.0p-52;
    }

    private static long combine(long state, long value) {
        return mix(state + GOLDEN_GAMMA * (value + 1));
    }

    /** The output function of SplitMix64 (Steele, Lea and Flood 2014). */
    private static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ (bits >>> 27)) * 0x94d049bb133111ebL;
        return bits ^ (bits >>> 31);
    }
}
