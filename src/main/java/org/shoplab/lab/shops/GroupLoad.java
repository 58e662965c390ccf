package org.shoplab.lab.shops;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Moments;

/**
 * The work that a group has left to do, with set-ups and expected repairs.
 *
 * @param work in shop time, so a group that is open twice as long as the shop needs half. It is 0 for an outside group,
 *     where nothing waits for a machine
 * @param share the work for each machine, against that of the bottleneck
 */
public record GroupLoad(Group group, int operations, double work, double share) {
    public static List<GroupLoad> of(CompiledShop shop) {
        Layout layout = shop.layout();
        int[] operations = new int[layout.groupCount()];
        double[] work = new double[layout.groupCount()];
        layout.undoneOperations().forEach(operation -> {
            int machine = layout.runningOn(operation);
            int group = machine == Layout.NONE ? layout.groupOf(operation) : layout.groupOfMachine(machine);
            operations[group]++;
            work[group] += shop.isOutside(group) ? 0 : workLeft(shop, operation, group) * shop.pace(group);
        });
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

    /** A running operation is already set up. On a batch machine, an operation counts its share of a full load. */
    private static double workLeft(CompiledShop shop, int operation, int group) {
        Layout layout = shop.layout();
        int option = layout.optionOn(group, operation);
        double setup =
                layout.runningOn(operation) == Layout.NONE ? shop.setups().typical(option) : 0;
        double run = Moments.of(layout, option, Conditions.DEFAULT).mean()
                * (1 - layout.operation(operation).progress());
        Batch batch = shop.batch(group);
        return (setup + run) * (batch == null ? 1 : layout.sizeOf(option) / batch.capacity());
    }

    public double workPerMachine() {
        return work / group.machines();
    }

    /** Groups that tie for the most work are all bottlenecks. */
    public boolean isBottleneck() {
        return share >= 1 - Ties.TOLERANCE;
    }
}
