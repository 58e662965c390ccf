package org.shoplab.engine.rules;

import static org.shoplab.engine.shop.Layout.NONE;

import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.MachineStates;
import org.shoplab.engine.simulation.Starter;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/** The best of the starts that are possible from one queue of a factory. */
final class BestStart {
    private final ShopModel model;
    private final CompiledShop compiled;
    private final Layout layout;
    private final QueueRanking ranking;
    private final int queue;

    private Load load;
    private Load tried;
    private int machine;
    private double priority;
    private double setup;
    private double clockNow;

    BestStart(ShopModel model, QueueRanking ranking, int queue) {
        this.model = model;
        this.ranking = ranking;
        this.queue = queue;
        compiled = model.compiled();
        layout = model.layout();
        load = new Load(layout);
        tried = new Load(layout);
    }

    int queue() {
        return queue;
    }

    void make(Starter starter) {
        starter.start(machine, load);
    }

    /** Returns whether there is any. The group must have a person. */
    boolean find(Floor floor) {
        MachineStates machines = floor.machines();
        int group = floor.groupOfQueue(queue);
        machine = NONE;
        clockNow = floor.clockNow();
        int previous = NONE;
        for (int free = layout.firstMachine(group);
                free <= layout.lastMachine(group) && floor.queueLength(queue) > 0;
                free++) {
            if (machines.isFree(free) && (previous == NONE || !areAlike(machines, previous, free))) {
                tryMachine(floor, free);
                previous = free;
            }
        }
        return machine != NONE;
    }

    private boolean areAlike(MachineStates machines, int one, int other) {
        return machines.family(one) == machines.family(other)
                && compiled.hours().ofMachine(one).equals(compiled.hours().ofMachine(other));
    }

    private void tryMachine(Floor floor, int free) {
        int count = ranking.rank(floor, queue, free);
        for (int leader = 0; leader < count; leader++) {
            if (isBetter(ranking.priority(leader), ranking.option(leader), free, ranking.setup(leader))
                    && ranking.fill(tried, leader, floor)) {
                Load former = load;
                load = tried;
                tried = former;
                machine = free;
                priority = ranking.priority(leader);
                setup = ranking.setup(leader);
            }
        }
    }

    boolean beats(BestStart other) {
        return other.isBetter(priority, load.leader(), machine, setup);
    }

    /** Whether another start goes before the best so far. Machines must come in their order, since a tie keeps the earlier. */
    private boolean isBetter(double itsPriority, int option, int itsMachine, double itsSetup) {
        if (machine == NONE) {
            return true;
        }
        int operation = layout.operationOf(option);
        int best = layout.operationOf(load.leader());
        if (operation != best || Math.abs(itsPriority - priority) > Ties.TOLERANCE) {
            return DispatchingRule.beats(itsPriority, operation, priority, best);
        }
        return end(option, itsMachine, itsSetup) < end(load.leader(), machine, setup) - Ties.TOLERANCE;
    }

    /** On the wall clock, if it paused only while its machine is closed. */
    private double end(int option, int on, double withSetup) {
        double work = withSetup + model.mean(option);
        return compiled.batch(layout.groupOf(option)) != null
                ? clockNow + work
                : compiled.hours().ofMachine(on).finish(clockNow, work);
    }
}
