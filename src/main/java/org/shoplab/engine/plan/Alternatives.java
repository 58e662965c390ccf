package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Steps through the plans that a review of one machine weighs against the current one: for each candidate the move
 * alone, then the move with its successors, then both again with its predecessors. It is a cursor, so that a review allocates nothing.
 */
public final class Alternatives {
    /**
     * Which plans there are.
     *
     * @param reach how many standard deviations past the planned operation's end a candidate may start
     */
    public record Scope(double reach, boolean withSuccessors, boolean withPredecessors) {}

    private final ShopModel model;
    private final Scope scope;
    private final Move move;
    private final Plan current;
    private final PlanGraph network;
    private final Plan plan;
    private final int[] candidates;
    /** By group, whether its machines can take work over from another. */
    private final boolean[] takesOver;

    private int machine;
    private int count;
    private int index;
    private boolean movesPredecessors;
    private boolean movesSuccessors;

    /**
     * Creates a cursor for one policy's use.
     *
     * @param current the plan under review, which changes only through {@link #adopt} and {@link #resetTo}
     * @param network that plan's network, which its owner keeps up to date. No move reaches past its horizon
     */
    public Alternatives(Plan current, PlanGraph network, Scope scope) {
        model = network.model;
        this.network = network;
        this.current = current;
        this.scope = scope;
        move = new Move(model.compiled());
        takesOver = groupsThatTakeOver(model.compiled());
        plan = current.copy();
        candidates = new int[model.layout().operationCount()];
    }

    /** Loads are fixed, so work moves only to a group that has none. */
    private static boolean[] groupsThatTakeOver(CompiledShop shop) {
        Layout layout = shop.layout();
        boolean[] shares = new boolean[layout.groupCount()];
        for (int option = layout.operationCount(); option < layout.optionCount(); option++) {
            for (int group : new int[] {layout.groupOf(option), layout.groupOf(layout.operationOf(option))}) {
                shares[group] = shop.batch(group) == null;
            }
        }
        return shares;
    }

    /** Whether the machine could have anything else to start than what is planned. This needs no graph. */
    public boolean mayExistFor(int reviewed, Floor floor) {
        Layout layout = model.layout();
        int group = layout.groupOfMachine(reviewed);
        int planned = current.nextOn(reviewed, floor);
        if (takesOver[group] || planned == NONE) {
            return takesOver[group];
        }
        boolean exists = current.after(planned) != NONE;
        for (int other = layout.firstMachine(group); !exists && other <= layout.lastMachine(group); other++) {
            exists = other != reviewed && current.nextOn(other, floor) != NONE;
        }
        return exists;
    }

    /** Finds the candidates for the machine's next place, and says whether there are any. */
    public boolean find(int reviewed, Floor floor) {
        machine = reviewed;
        int planned = current.nextOn(machine, floor);
        if (planned != NONE && !network.reaches(planned)) {
            return false;
        }
        int group = model.layout().groupOfMachine(machine);
        count = 0;
        double latest = floor.now() + Ties.TOLERANCE;
        if (planned != NONE) {
            latest = network.end(planned) + scope.reach * network.sd(planned) - Ties.TOLERANCE;
            findInGroup(group, planned, latest, floor);
        }
        if (takesOver[group]) {
            findInOtherGroups(group, latest, floor);
        }
        rewind();
        return count > 0;
    }

    private void findInGroup(int group, int planned, double latest, Floor floor) {
        Layout layout = model.layout();
        for (int other = layout.firstMachine(group); other <= layout.lastMachine(group); other++) {
            int operation = current.nextOn(other, floor);
            for (; startsBefore(operation, latest); operation = current.after(operation)) {
                if (operation != planned) {
                    candidates[count++] = operation;
                }
            }
        }
    }

    /** Operations that this group could do, that are ready in time, and that would wait for their planned machine. */
    private void findInOtherGroups(int group, double latest, Floor floor) {
        Layout layout = model.layout();
        for (int position = 0; position < network.size(); position++) {
            int node = network.inOrder(position);
            if (network.ready(node) < latest
                    && network.start(node) > network.ready(node)
                    && layout.optionOn(group, node) != NONE
                    && layout.groupOfMachine(current.machineOf(node)) != group
                    && current.nextInLoad(node) == NONE
                    && !floor.isRunning(node)) {
                candidates[count++] = node;
            }
        }
    }

    private boolean startsBefore(int operation, double time) {
        return operation != NONE && network.reaches(operation) && network.start(operation) < time;
    }

    public int candidateCount() {
        return count;
    }

    public int candidate(int position) {
        return candidates[position];
    }

    /** Drops the other candidates. */
    public void keepOnly(int candidate) {
        candidates[0] = candidate;
        count = 1;
    }

    public void rewind() {
        index = -1;
    }

    /** Builds the next plan, which may have a cycle. Returns false after the last. */
    public boolean next(Floor floor) {
        boolean successorsAreDue = index >= 0 && scope.withSuccessors && !movesSuccessors;
        movesSuccessors = successorsAreDue && advanceSuccessors(floor);
        if (movesSuccessors) {
            return true;
        }
        boolean predecessorsAreDue = index >= 0 && scope.withPredecessors && !movesPredecessors;
        if (predecessorsAreDue) {
            replace(floor);
        }
        movesPredecessors = predecessorsAreDue && move.advancePredecessors(plan, candidates[index], floor);
        if (movesPredecessors) {
            return true;
        }
        if (++index == count) {
            return false;
        }
        replace(floor);
        return true;
    }

    private boolean advanceSuccessors(Floor floor) {
        int last = network.lastOperation(model.layout().jobOf(replacement()));
        return move.advanceSuccessors(plan, replacement(), last, floor);
    }

    private void replace(Floor floor) {
        plan.revertTo(current);
        move.replace(plan, machine, candidates[index], floor);
    }

    /** Makes the plan at this position, from 1, the current one. It builds it again, which costs less than keeping copies. */
    public void adopt(int position, Floor floor) {
        rewind();
        for (int built = 0; built < position; built++) {
            next(floor);
        }
        plan.commitTo(current);
    }

    public void resetTo(Plan initial) {
        current.copyFrom(initial);
        plan.copyFrom(initial);
    }

    public Plan plan() {
        return plan;
    }

    public int replacement() {
        return candidates[index];
    }

    public boolean movesPredecessors() {
        return movesPredecessors;
    }

    public boolean movesSuccessors() {
        return movesSuccessors;
    }
}
