package org.shoplab.engine.experiment;

import java.util.List;
import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Adds up the use of each group and crew in whole ticks, since a sum of doubles would depend on how the replications were
 * cut into chunks. The tallies are stored, so their layout and the size of a tick must never change.
 */
final class GroupTally {
    private static final double TICKS_IN_A_WHOLE = 0x1.0p32;

    private final Layout layout;
    private final GroupWork work;
    private final double waitingTick;
    private final int firstSetup;
    private final int firstCrew;

    /** For each group, its utilisation and then its waiting. Then each group's set-ups if the shop has any, and each crew's utilisation. */
    private final long[] ticks;

    GroupTally(ShopModel model) {
        layout = model.layout();
        work = new GroupWork(model);
        firstSetup = 2 * layout.groupCount();
        firstCrew = firstSetup + (model.compiled().setups().exist() ? layout.groupCount() : 0);
        ticks = new long[firstCrew + layout.shop().crews().size()];
        double total = 0;
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            total += model.mean(operation) + model.sd(operation);
        }
        // A power of two, so that round times stay round. In a factory, a wait for a shift can dwarf all the work.
        double scale = model.compiled().isPlain() ? total : Math.max(total, 1);
        waitingTick = Math.scalb(1 / TICKS_IN_A_WHOLE, scale > 0 ? Math.getExponent(scale) : 0);
    }

    void add(Schedule schedule) {
        work.measure(schedule);
        for (int group = 0; group < layout.groupCount(); group++) {
            addShare(2 * group, work.busy(group), work.open(group));
            if (work.waited(group) > 0) {
                ticks[2 * group + 1] += Math.round(work.waited(group) / work.operations(group) / waitingTick);
            }
            if (firstCrew > firstSetup) {
                addShare(firstSetup + group, work.setups(group), work.open(group));
            }
        }
        for (int crew = 0; firstCrew + crew < ticks.length; crew++) {
            addShare(firstCrew + crew, work.attended(crew), work.present(crew));
        }
    }

    private void addShare(int index, double part, double whole) {
        if (part > 0 && whole > 0) {
            ticks[index] += Math.round(TICKS_IN_A_WHOLE * part / whole);
        }
    }

    long[] ticks() {
        return ticks;
    }

    List<GroupUse> groups(List<long[]> tallies, int replications) {
        return IntStream.range(0, layout.groupCount())
                .mapToObj(group -> new GroupUse(
                        mean(tallies, 2 * group, replications) / TICKS_IN_A_WHOLE,
                        mean(tallies, 2 * group + 1, replications) * waitingTick,
                        firstCrew > firstSetup
                                ? mean(tallies, firstSetup + group, replications) / TICKS_IN_A_WHOLE
                                : 0))
                .toList();
    }

    List<Double> crews(List<long[]> tallies, int replications) {
        return IntStream.range(firstCrew, ticks.length)
                .mapToObj(index -> mean(tallies, index, replications) / TICKS_IN_A_WHOLE)
                .toList();
    }

    private static double mean(List<long[]> tallies, int index, int replications) {
        return (double) tallies.stream().mapToLong(tally -> tally[index]).sum() / replications;
    }
}
