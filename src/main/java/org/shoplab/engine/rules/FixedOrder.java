package org.shoplab.engine.rules;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.simulation.Ties;

/** The operations ranked once by a priority that never changes, so that a choice only compares whole numbers. */
final class FixedOrder {
    private final int[] rankOf;
    private final int[] withRank;

    /** Takes a priority for each operation. The highest comes first, and operations that tie keep the file's order. */
    FixedOrder(double[] priorities) {
        withRank = IntStream.range(0, priorities.length)
                .boxed()
                .sorted(Comparator.comparingDouble(operation -> -priorities[operation]))
                .mapToInt(Integer::intValue)
                .toArray();
        int firstTied = 0;
        for (int rank = 1; rank <= withRank.length; rank++) {
            if (rank == withRank.length
                    || priorities[withRank[rank]] < priorities[withRank[rank - 1]] - Ties.TOLERANCE) {
                Arrays.sort(withRank, firstTied, rank);
                firstTied = rank;
            }
        }
        rankOf = new int[withRank.length];
        for (int rank = 0; rank < withRank.length; rank++) {
            rankOf[withRank[rank]] = rank;
        }
    }

    int first(Queues queues, int group) {
        int best = Integer.MAX_VALUE;
        for (int position = 0; position < queues.queueLength(group); position++) {
            best = Math.min(best, rankOf[queues.queued(group, position)]);
        }
        return withRank[best];
    }
}
