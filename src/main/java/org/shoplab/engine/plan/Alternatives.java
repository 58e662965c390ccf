package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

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
    private final Network network;
    private final Plan plan;
    private final int[] candidates;
    private int planned;
    private int count;
    private int index;
    private boolean movesPredecessors;
    private boolean movesSuccessors;

    /**
     * Creates a cursor for one policy's use.
     *
     * @param current the plan under review, which its owner keeps up to date
     * @param network that plan's network, likewise. No move reaches past its horizon
     */
    public Alternatives(Plan current, Network network, Scope scope) {
        model = network.model();
        this.network = network;
        this.current = current;
        this.scope = scope;
        move = new Move(model.layout());
        plan = current.copy();
        candidates = new int[model.layout().operationCount()];
    }

    /** Whether its group has any other operation left to start. This needs no network. */
    public boolean mayExistFor(int plannedOperation, Floor floor) {
        Layout layout = model.layout();
        int group = layout.groupOf(plannedOperation);
        boolean exists = current.after(plannedOperation) != NONE;
        for (int machine = layout.firstMachine(group); !exists && machine <= layout.lastMachine(group); machine++) {
            int next = current.nextOn(machine, floor);
            exists = next != NONE && next != plannedOperation;
        }
        return exists;
    }

    /** Finds the candidates to replace the planned operation, and says whether there are any. */
    public boolean find(int plannedOperation, Floor floor) {
        if (!network.reaches(plannedOperation)) {
            return false;
        }
        Layout layout = model.layout();
        planned = plannedOperation;
        double latest = network.end(planned) + scope.reach * model.sd(planned) - Ties.TOLERANCE;
        int group = layout.groupOf(planned);
        count = 0;
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            int operation = current.nextOn(machine, floor);
            for (; startsBefore(operation, latest); operation = current.after(operation)) {
                if (operation != planned) {
                    candidates[count++] = operation;
                }
            }
        }
        rewind();
        return count > 0;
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
            replace();
        }
        movesPredecessors = predecessorsAreDue && move.advancePredecessors(plan, candidates[index], floor);
        if (movesPredecessors) {
            return true;
        }
        if (++index == count) {
            return false;
        }
        replace();
        return true;
    }

    private boolean advanceSuccessors(Floor floor) {
        int last = network.lastOperation(model.layout().jobOf(replacement()));
        return move.advanceSuccessors(plan, replacement(), last, floor);
    }

    private void replace() {
        plan.copyFrom(current);
        move.replace(plan, planned, candidates[index]);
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
