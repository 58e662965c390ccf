package org.shoplab.engine.rules;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.BitSet;
import org.shoplab.engine.factory.PlantHours;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/** Says whether an operation would be done on an alternative no later than after the work ahead of it on its main group. */
final class AlternativeWorth {
    private final ShopModel model;
    private final Layout layout;
    private final PlantHours hours;

    // By main group, for those that are known.
    private final BitSet isKnown = new BitSet();
    private final double[] closedFor;
    private final double[] work;
    private final int[] openMachines;

    AlternativeWorth(ShopModel model) {
        this.model = model;
        layout = model.layout();
        hours = model.compiled().hours();
        closedFor = new double[layout.groupCount()];
        work = new double[closedFor.length];
        openMachines = new int[closedFor.length];
    }

    /** For when the floor may have changed. */
    void forget() {
        isKnown.clear();
    }

    /** Takes a ready alternative, and its set-up on the machine in question. */
    boolean isWorthIt(Floor floor, int option, double setup) {
        int operation = layout.operationOf(option);
        int main = layout.groupOf(operation);
        if (!isKnown.get(main)) {
            isKnown.set(main);
            findOpening(floor.clockNow(), main);
            work[main] = floor.queuedWork(main) + workInHand(floor, main);
        }
        double ahead = closedFor[main] + (work[main] - model.mean(operation)) / openMachines[main];
        double own = model.compiled().setups().own(operation) + model.mean(operation);
        return setup + model.mean(option) <= ahead + own + Ties.TOLERANCE;
    }

    /** Finds the first time at which one of the group's machines is open while its crew has anyone present. */
    private void findOpening(double now, int group) {
        int crew = hours.crewOf(group);
        double staffed = now;
        double open;
        do {
            open = Double.POSITIVE_INFINITY;
            for (int machine = layout.firstMachine(group);
                    machine <= layout.lastMachine(group) && open > staffed;
                    machine++) {
                open = Math.min(open, hours.ofMachine(machine).nextOpen(staffed));
            }
            staffed = crew == NONE ? open : hours.ofCrew(crew).nextOpen(open);
        } while (staffed > open);
        closedFor[group] = open - now;
        openMachines[group] = 0;
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            openMachines[group] += hours.ofMachine(machine).levelAt(open);
        }
    }

    /** The means of all that is on the group's machines, however long it has run. */
    private double workInHand(Floor floor, int group) {
        double total = 0;
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            for (int member = floor.machines().running(machine); member != NONE; member = floor.nextInLoad(member)) {
                total += model.mean(floor.optionOf(member));
            }
        }
        return total;
    }
}
