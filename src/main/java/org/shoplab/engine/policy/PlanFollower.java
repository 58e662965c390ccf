package org.shoplab.engine.policy;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.stream.IntStream;
import org.shoplab.engine.factory.Feature;
import org.shoplab.engine.factory.Load;
import org.shoplab.engine.factory.PlantHours;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanGraph;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.Starter;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Each machine keeps to its sequence and waits for its next operation or load: the report's simple recourse. A person is
 * taken only by work that can start, so no plan deadlocks on a crew. Where people are short, they go to the machine that
 * was planned to start its next work first.
 */
final class PlanFollower implements Policy {
    private final Plan plan;
    private final Layout layout;
    private final PlantHours hours;
    private final Load load;

    /** By machine, when its first, second and later starts were planned. Empty for a shop in which no crew runs short. */
    private final double[][] plannedStarts;

    private final int[] needingAPerson;

    /** Its owner may go on changing the plan. */
    PlanFollower(ShopModel model, Plan plan) {
        this.plan = plan;
        layout = model.layout();
        hours = model.compiled().hours();
        load = new Load(layout);
        plannedStarts = model.compiled().has(Feature.CREWS)
                ? startsUnder(plan, PlanGraph.atStart(model, plan))
                : new double[0][];
        needingAPerson = new int[plannedStarts.length];
    }

    private double[][] startsUnder(Plan first, PlanGraph graph) {
        return IntStream.range(0, layout.machineCount())
                .mapToObj(machine ->
                        first.sequence(machine).mapToDouble(graph::start).toArray())
                .toArray(double[][]::new);
    }

    @Override
    public void makeStarts(Floor floor, Starter starter) {
        int waiting = 0;
        for (int queue = floor.nextServableQueue(0); queue != NONE; queue = floor.nextServableQueue(queue + 1)) {
            int group = floor.groupOfQueue(queue);
            for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
                if (floor.machines().isFree(machine)
                        && loadNext(machine, floor)
                        && floor.queueOf(load.leader()) == queue
                        && floor.canStart(machine, load)) {
                    if (hours.crewOf(group) == NONE) {
                        starter.start(machine, load);
                    } else {
                        insertInTurn(machine, waiting++, floor);
                    }
                }
            }
        }
        for (int position = 0; position < waiting; position++) {
            if (loadNext(needingAPerson[position], floor) && floor.canStart(needingAPerson[position], load)) {
                starter.start(needingAPerson[position], load);
            }
        }
    }

    /** Returns false for a machine that has nothing left. */
    private boolean loadNext(int machine, Floor floor) {
        int leader = plan.nextOn(machine, floor);
        if (leader == NONE) {
            return false;
        }
        int group = layout.groupOfMachine(machine);
        load.begin(layout.optionOn(group, leader));
        for (int member = plan.nextInLoad(leader); member != NONE; member = plan.nextInLoad(member)) {
            load.add(layout.optionOn(group, member));
        }
        return true;
    }

    private void insertInTurn(int machine, int count, Floor floor) {
        int position = count;
        for (; position > 0 && turnOf(needingAPerson[position - 1], floor) > turnOf(machine, floor); position--) {
            needingAPerson[position] = needingAPerson[position - 1];
        }
        needingAPerson[position] = machine;
    }

    /** Work that was moved here can give a machine more starts than were planned. */
    private double turnOf(int machine, Floor floor) {
        int started = floor.machines().startCount(machine);
        return started < plannedStarts[machine].length ? plannedStarts[machine][started] : floor.now();
    }
}
