package org.shoplab.engine.rules;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.uncertainty.ShopModel;

/** A rule's priorities for one queue on one machine, and the loads that follow from them. One instance is reused. */
final class QueueRanking {
    private final CompiledShop compiled;
    private final Layout layout;
    private final DispatchingRule rule;
    private final Candidate candidate;
    private final AlternativeWorth worth;

    private int[] options = {};
    private double[] priorities = {};
    private double[] setups = {};
    private boolean[] isInLoad = {};
    private int count;

    // By family, from the one for none: the sizes that wait, which are infinite once one is out of patience.
    private final double[] waitingSize;

    QueueRanking(ShopModel model, DispatchingRule rule) {
        this.rule = rule;
        compiled = model.compiled();
        layout = model.layout();
        candidate = new Candidate(model);
        worth = new AlternativeWorth(model);
        waitingSize = new double[layout.familyNumbers().size() + 1];
    }

    /** Returns how many options it has ranked. Alternatives that are not worth it are left out. */
    int rank(Floor floor, int queue, int machine) {
        makeRoomFor(floor.queueLength(queue));
        int family = floor.machines().family(machine);
        rule.survey(floor, queue);
        worth.forget();
        count = 0;
        for (int position = 0; position < floor.queueLength(queue); position++) {
            int option = floor.queued(queue, position);
            int operation = layout.operationOf(option);
            double setup = compiled.setups().after(family, option);
            if (option == operation || worth.isWorthIt(floor, option, setup)) {
                boolean keepsFamily = family != NONE && family == layout.familyOf(operation);
                options[count] = option;
                setups[count] = setup;
                priorities[count++] = rule.priority(floor, candidate.set(floor.now(), option, setup, keepsFamily));
            }
        }
        Batch batch = compiled.batch(floor.groupOfQueue(queue));
        if (batch != null && batch.minimum() > 0) {
            dropFamiliesThatMustWait(floor, batch);
        }
        return count;
    }

    private void makeRoomFor(int length) {
        if (length > options.length) {
            options = new int[2 * length];
            priorities = new double[options.length];
            setups = new double[options.length];
            isInLoad = new boolean[options.length];
        }
    }

    /** Spares filling a load for each of their members. */
    private void dropFamiliesThatMustWait(Floor floor, Batch batch) {
        for (int index = 0; index < count; index++) {
            waitingSize[familyAt(index)] = 0;
        }
        for (int index = 0; index < count; index++) {
            waitingSize[familyAt(index)] +=
                    floor.isOutOfPatience(options[index]) ? Double.POSITIVE_INFINITY : layout.sizeOf(options[index]);
        }
        int kept = 0;
        for (int index = 0; index < count; index++) {
            if (batch.isFilledBy(waitingSize[familyAt(index)])) {
                options[kept] = options[index];
                setups[kept] = setups[index];
                priorities[kept++] = priorities[index];
            }
        }
        count = kept;
    }

    private int familyAt(int index) {
        return layout.familyOf(layout.operationOf(options[index])) + 1;
    }

    int option(int index) {
        return options[index];
    }

    double priority(int index) {
        return priorities[index];
    }

    double setup(int index) {
        return setups[index];
    }

    /** Fills the load behind this leader, best first and skipping what does not fit. Returns whether it may start. */
    boolean fill(Load load, int leader, Floor floor) {
        load.begin(options[leader]);
        if (compiled.batch(layout.groupOf(options[leader])) == null) {
            return true;
        }
        Arrays.fill(isInLoad, 0, count, false);
        isInLoad[leader] = true;
        for (int next = bestThatFits(load); next != NONE; next = bestThatFits(load)) {
            isInLoad[next] = true;
            load.add(options[next]);
        }
        return floor.isReady(load);
    }

    private int bestThatFits(Load load) {
        int best = NONE;
        for (int index = 0; index < count; index++) {
            // Within one queue, the options are in the order of their operations.
            if (!isInLoad[index]
                    && (best == NONE
                            || DispatchingRule.beats(
                                    priorities[index], options[index], priorities[best], options[best]))
                    && load.takes(options[index])) {
                best = index;
            }
        }
        return best;
    }
}
