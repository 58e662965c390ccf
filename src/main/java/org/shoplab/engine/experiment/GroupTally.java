package org.shoplab.engine.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Adds up each group's utilisation and waiting in whole ticks, since a sum of doubles would depend on how the
 * replications were cut into chunks. The tallies are stored, so the size of a tick must never change.
 */
final class GroupTally {
    private static final double TICKS_IN_A_WHOLE = 0x1.0p32;

    private final Layout layout;
    private final double firstRelease;
    private final double waitingTick;
    private final double[] busy;
    private final double[] waited;

    /** For each group, its utilisation and then its waiting. */
    private final long[] ticks;

    private final int[] operationCounts;

    GroupTally(ShopModel model) {

        layout = model.layout();
        firstRelease = model.firstRelease();
        busy = new double[layout.groupCount()];
        waited = new double[busy.length];
        ticks = new long[2 * busy.length];
        operationCounts = new int[busy.length];
        double work = 0;
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            operationCounts[layout.groupOf(operation)]++;
            work += model.mean(operation) + model.sd(operation);
        }
        // A power of two, so that round times stay round.
        waitingTick = Math.scalb(1 / TICKS_IN_A_WHOLE, work > 0 ? Math.getExponent(work) : 0);
    }

    void add(Schedule schedule) {
        Arrays.fill(busy, 0);
        Arrays.fill(waited, 0);
        for (int job = 0; job < layout.jobCount(); job++) {
            double ready = schedule.model().release(job);
            for (int operation = layout.firstOperation(job); operation <= layout.lastOperation(job); operation++) {
                busy[layout.groupOf(operation)] += schedule.end(operation) - schedule.start(operation);
                waited[layout.groupOf(operation)] += schedule.start(operation) - ready;
                ready = schedule.end(operation);
            }
        }
        double span = schedule.makespan() - firstRelease;
        for (int group = 0; group < busy.length; group++) {
            if (busy[group] > 0) {
                ticks[2 * group] += Math.round(TICKS_IN_A_WHOLE
                        * busy[group]
                        / (span * layout.group(group).machines()));
            }
            if (waited[group] > 0) {
                ticks[2 * group + 1] += Math.round(waited[group] / operationCounts[group] / waitingTick);
            }
        }
    }

    long[] ticks() {
        return ticks;
    }

    List<GroupUse> means(List<long[]> tallies, int replications) {
        IntToDoubleFunction mean = index ->
                (double) tallies.stream().mapToLong(tally -> tally[index]).sum() / replications;
        return IntStream.range(0, layout.groupCount())
                .mapToObj(group -> new GroupUse(
                        mean.applyAsDouble(2 * group) / TICKS_IN_A_WHOLE,
                        mean.applyAsDouble(2 * group + 1) * waitingTick))
                .toList();
    }
}
