package org.shoplab.lab.shops;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Moments;

/**
 * The work that a group has to do, expected repairs included.
 *
 * @param share the work for each machine, against that of the bottleneck
 */
public record GroupLoad(Group group, int operations, double work, double share) {
    public static List<GroupLoad> of(Shop shop) {
        Layout layout = new Layout(shop);
        int[] operations = new int[layout.groupCount()];
        double[] work = new double[layout.groupCount()];
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            operations[layout.groupOf(operation)]++;
            work[layout.groupOf(operation)] +=
                    Moments.of(layout, operation, Conditions.DEFAULT).mean();
        }
        IntToDoubleFunction perMachine =
                group -> work[group] / layout.group(group).machines();
        double most =
                IntStream.range(0, work.length).mapToDouble(perMachine).max().orElseThrow();
        return IntStream.range(0, work.length)
                .mapToObj(group -> new GroupLoad(
                        layout.group(group),
                        operations[group],
                        work[group],
                        most == 0 ? 0 : perMachine.applyAsDouble(group) / most))
                .toList();
    }

    public double workPerMachine() {
        return work / group.machines();
    }

    /** Groups that tie for the most work are all bottlenecks. */
    public boolean isBottleneck() {
        return share >= 1 - Ties.TOLERANCE;
    }
}
