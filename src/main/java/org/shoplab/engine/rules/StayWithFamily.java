package org.shoplab.engine.rules;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.ShopModel;

/** Work of the family that the machine is set up for first, until none is left; and within that, the earliest due date. */
public final class StayWithFamily extends DispatchingRule {
    /** By job, its place among the distinct due dates. Whole numbers, so that adding a family's lead loses no digit. */
    private final int[] dueRank;

    public StayWithFamily(ShopModel model) {
        double[] dues = IntStream.range(0, model.layout().jobCount())
                .mapToDouble(model.urgency()::earliestDue)
                .toArray();
        double[] distinct = Arrays.stream(dues).sorted().distinct().toArray();
        dueRank = Arrays.stream(dues)
                .mapToInt(due -> Arrays.binarySearch(distinct, due))
                .toArray();
    }

    @Override
    double priority(Queues queues, Candidate start) {
        return (start.keepsFamily() ? dueRank.length : 0) - dueRank[start.job()];
    }
}
