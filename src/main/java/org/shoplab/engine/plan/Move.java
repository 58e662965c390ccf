package org.shoplab.engine.plan;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;

/** The ways to put a replacement operation first on a machine. A load moves as a whole, with any of its members. */
final class Move {
    private static final int NOT_PASSED = Integer.MAX_VALUE;

    private final CompiledShop compiled;
    private final Layout layout;

    /** For each job, its earliest operation that the replacement has passed. */
    private final int[] firstPassed;

    private final SparseSet passedJobs;

    Move(CompiledShop compiled) {
        this.compiled = compiled;
        layout = compiled.layout();
        firstPassed = new int[layout.jobCount()];
        Arrays.fill(firstPassed, NOT_PASSED);
        passedJobs = new SparseSet(firstPassed.length);
    }

    /**
     * The move alone: ahead of the planned operation on its own machine, in exchange for it from another of the group, or
     * ahead of it from another group. Only the last can do without a planned one.
     */
    void replace(Plan plan, int machine, int replacement, Floor floor) {
        for (int position = 0; position < passedJobs.size(); position++) {
            firstPassed[passedJobs.get(position)] = NOT_PASSED;
        }
        passedJobs.clear();
        int planned = plan.nextOn(machine, floor);
        if (plan.machineOf(replacement) == machine) {
            pass(plan, replacement, planned);
        } else if (layout.groupOfMachine(plan.machineOf(replacement)) == layout.groupOfMachine(machine)) {
            notePassed(planned);
            plan.exchange(replacement, planned);
        } else {
            if (planned != NONE) {
                notePassed(planned);
            }
            plan.putNextOn(machine, replacement, floor);
        }
        firstPassed[layout.jobOf(replacement)] = NOT_PASSED;
    }

    /**
     * After {@link #replace}, puts the replacement's unstarted earlier operations first on their machines, so that it
     * arrives as soon as it can. Going backwards leaves those that share a machine in their route's order.
     *
     * @return whether that changed the plan
     */
    boolean advancePredecessors(Plan plan, int replacement, Floor floor) {
        int job = layout.jobOf(replacement);
        boolean changed = false;
        for (int predecessor = replacement - 1; predecessor >= floor.currentOperation(job); predecessor--) {
            int node = plan.leaderOf(predecessor);
            int next = plan.nextOn(plan.machineOf(node), floor);
            if (!floor.isRunning(node) && !isOutside(node) && next != node) {
                pass(plan, node, next);
                changed = true;
            }
        }
        firstPassed[job] = NOT_PASSED;
        return changed;
    }

    private boolean isOutside(int operation) {
        return compiled.isOutside(layout.groupOf(operation));
    }

    private void pass(Plan plan, int operation, int earlier) {
        for (int passed = earlier; passed != operation; passed = plan.after(passed)) {
            notePassed(passed);
        }
        plan.moveAhead(operation, earlier);
    }

    /**
     * After {@link #replace}, lets the replacement's later operations, up to the last that counts, overtake those of the jobs that it passed.
     *
     * @return whether that changed the plan
     */
    boolean advanceSuccessors(Plan plan, int replacement, int last, Floor floor) {
        boolean changed = false;

        for (int successor = replacement + 1; successor <= last; successor++) {
            int node = plan.leaderOf(successor);
            int overtaken = isOutside(node) ? NONE : firstToOvertake(plan, node, floor);
            if (overtaken != NONE) {
                plan.exchange(node, overtaken);
                changed = true;
            }
        }
        return changed;
    }

    private int firstToOvertake(Plan plan, int successor, Floor floor) {
        for (int ahead = plan.nextOn(plan.machineOf(successor), floor); ahead != successor; ahead = plan.after(ahead)) {
            if (ahead > firstPassed[layout.jobOf(ahead)]) {
                return ahead;
            }
        }
        return NONE;
    }

    private void notePassed(int operation) {
        int job = layout.jobOf(operation);
        firstPassed[job] = Math.min(firstPassed[job], operation);
        passedJobs.add(job);
    }
}
