package org.shoplab.engine.plan;

import static java.util.Objects.requireNonNull;
import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Locale;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Finds the plan with the least best case or worst case. Each branching puts an operation next on a machine, or bars it
 * from that place, so that every plan without a cycle is met once. Plans that differ only in the numbering of a group's
 * machines count as one.
 */
public final class BranchAndBound {
    private static final int MOST_OPERATIONS = 30;

    /** The bound knows nothing of the queue at a machine, so one crowded group costs more than several small ones. */
    private static final int MOST_IN_A_GROUP = 10;

    private static final double MOST_PLANS = 3e10;

    private static final double PRECISION = 1e-9;

    private final ShopModel model;
    private final Layout layout;
    private final Bound bound;
    private final StopSignal stop;
    private final PartialPlan partial;
    private final PlanGraph network;
    private final WorstCase solver;
    private final FlowGraph graph;
    private final Climb climb;

    /** For each operation, those that it may not follow directly. The last entry bars it from being first on a machine. */
    private final boolean[][] barred;

    private @Nullable Plan best;
    private double least = Double.POSITIVE_INFINITY;

    private BranchAndBound(ShopModel model, Bound bound, StopSignal stop) {
        this.model = model;
        this.bound = bound;
        this.stop = stop;
        layout = model.layout();
        partial = new PartialPlan(model);
        network = PlanGraph.of(model);
        solver = new WorstCase(model);
        graph = new FlowGraph(model);
        climb = new Climb(FlowGraph.slotCount(model));
        barred = new boolean[layout.operationCount()][layout.operationCount() + 1];
    }

    public static void checkFits(Layout layout) {
        if (layout.operationCount() > MOST_OPERATIONS) {
            throw tooLarge(Words.count(layout.operationCount(), "operation"));
        }
        for (int group = 0; group < layout.groupCount(); group++) {
            int wanted = group;
            long count = IntStream.range(0, layout.operationCount())
                    .filter(operation -> layout.groupOf(operation) == wanted)
                    .count();
            if (count > MOST_IN_A_GROUP) {
                throw tooLarge("%s operations on %s"
                        .formatted(count, layout.group(group).name()));
            }
        }
        if (PlanCount.of(layout) > MOST_PLANS) {
            throw tooLarge(String.format(Locale.ROOT, "%,.0f ways to sequence its machines", PlanCount.of(layout)));
        }
    }

    private static InputException tooLarge(String size) {
        return new InputException(String.format(
                Locale.ROOT,
                "the shop has %s, and start=exact takes at most %s operations, %s on one group, and %,.0f sequencings. Use start=search.",
                size,
                MOST_OPERATIONS,
                MOST_IN_A_GROUP,
                MOST_PLANS));
    }

    public static Plan solve(ShopModel model, Bound bound, StopSignal stop) {
        checkFits(model.layout());
        BranchAndBound search = new BranchAndBound(model, bound, stop);
        search.branch(0);
        return requireNonNull(search.best);
    }

    /** Takes the weighted value of the jobs that are wholly placed, which nothing can change any more. */
    private void branch(double settled) {
        stop.throwIfRaised();
        if (settled + openAtLeast() >= least - PlanJudge.LEAST_GAIN) {
            return;
        }
        if (partial.isComplete()) {
            best = partial.toPlan();
            least = settled;
            return;
        }
        int operation = NONE;
        int machine = NONE;
        for (int job = 0; job < layout.jobCount(); job++) {
            int next = partial.nextOf(job);
            int place = next == NONE ? NONE : earliestPlace(next);
            if (place != NONE
                    && (operation == NONE || partial.start(next, place) < partial.start(operation, machine))) {
                operation = next;
                machine = place;
            }
        }
        if (operation != NONE) {
            place(operation, machine, settled);
            bar(operation, machine, settled);
        }
    }

    private double openAtLeast() {
        double total = 0;
        for (int job = 0; job < layout.jobCount(); job++) {
            total += partial.nextOf(job) == NONE ? 0 : model.weight(job) * partial.atLeast(job, bound);
        }
        return total;
    }

    /** The machine on which the operation may start first, or {@link Layout#NONE}. */
    private int earliestPlace(int operation) {
        int group = layout.groupOf(operation);
        int earliest = NONE;
        for (int machine = layout.firstMachine(group); machine <= layout.lastMachine(group); machine++) {
            if (!barred[operation][placeOn(machine)]
                    && (earliest == NONE || partial.start(operation, machine) < partial.start(operation, earliest))) {
                earliest = machine;
            }
        }
        return earliest;
    }

    private void place(int operation, int machine, double settled) {
        int job = layout.jobOf(operation);
        partial.add(operation, machine);
        branch(operation == layout.lastOperation(job) ? settled + valueOf(job, settled) : settled);
        partial.removeLast();
    }

    /** Weighted. It may stop short once it is high enough to end the branch. */
    private double valueOf(int job, double settled) {
        double alongOnePath = partial.atLeast(job, bound);
        double enough = (least - settled - openAtLeast()) / model.weight(job);
        if (bound == Bound.BEST_CASE || alongOnePath >= enough) {
            return model.weight(job) * alongOnePath;
        }
        partial.loadInto(network);
        graph.load(network);
        climb.forget();
        climb.restart(network, job);
        return model.weight(job) * solver.solve(graph, climb, PRECISION, enough);
    }

    private void bar(int operation, int machine, double settled) {
        barred[operation][placeOn(machine)] = true;
        if (earliestPlace(operation) != NONE || canFollowAnotherJob(operation)) {
            branch(settled);
        }
        barred[operation][placeOn(machine)] = false;
    }

    /** All empty machines of a group are one place. */
    private int placeOn(int machine) {
        return partial.lastOn(machine) == NONE ? layout.operationCount() : partial.lastOn(machine);
    }

    private boolean canFollowAnotherJob(int operation) {
        for (int other = 0; other < layout.operationCount(); other++) {
            int job = layout.jobOf(other);
            boolean isOpen = partial.nextOf(job) != NONE && other >= partial.nextOf(job);
            if (isOpen && job != layout.jobOf(operation) && layout.groupOf(other) == layout.groupOf(operation)) {
                return true;
            }
        }
        return false;
    }
}
