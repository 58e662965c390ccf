package org.shoplab.engine.rollout;

import static org.shoplab.engine.shop.Layout.NONE;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.Futures;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.TimeLeft;

/** The floor at one moment, and the futures that could follow from it. Rollouts start here. */
public final class Situation {
    /** A duration counts as outlasted within this share of it, since floats are rounded. */
    private static final double OUTLASTED = 1e-6;

    /** Once the futures are ranked, this many stand for the day. */
    private static final int NEAR_FUTURES = 128;

    private final ShopModel model;
    private final Layout layout;
    private final Futures futures;
    private final float[][] durations;

    /** Absent without a correlation, when the past tells nothing of the other operations. */
    private final @Nullable Resemblance resemblance;

    /** The rows of {@link #durations}, with the likeliest first. */
    private final int[] order;

    double now;
    double incurred;

    /** For each job, its first unfinished operation. */
    final int[] current;

    final boolean[] isReleased;

    /** For each job, its last operation within the horizon. */
    final int[] last;
    /**
     * For each group, what each unit of time costs until it has done its operations within the horizon. The jobs that the
     * horizon cuts short share their weights out among the groups that they still need. Otherwise, idling would be free.
     */
    final double[] price;
    /** The first {@link #openCount} are the jobs that have operations within the horizon, in file order. */
    final int[] open;

    int openCount;
    /** For each job, how long its first unfinished operation has run, or -1. */
    final double[] elapsed;

    /** For each group, its idle machines. */
    final int[] idle;

    /** The groups before this one have had their turn at this event. */
    int firstToChoose;

    private final boolean[] isCounted;
    private final @Nullable TimeLeft[] timeLeft;
    private final float[][] drawnTimeLeft;
    private final boolean[] isDrawn;

    /** Starts at time 0. Where nothing is random, one future stands for all. */
    public Situation(ShopModel model, int futureCount) {
        this.model = model;
        layout = model.layout();
        futures = new Futures(model);
        durations = new float[futures.vary() ? futureCount : 1][];
        Arrays.setAll(durations, future -> toFloats(futures.durations(future)));
        resemblance = model.conditions().correlation() > 0 ? new Resemblance(model, durations) : null;
        order = IntStream.range(0, durations.length).toArray();
        current = new int[layout.jobCount()];
        last = new int[current.length];
        price = new double[layout.groupCount()];
        open = new int[current.length];
        isReleased = new boolean[current.length];
        elapsed = new double[current.length];
        idle = new int[layout.groupCount()];
        isCounted = new boolean[current.length];
        timeLeft = new TimeLeft[current.length];
        drawnTimeLeft = new float[durations.length][current.length];
        isDrawn = new boolean[durations.length];
        observe(new Floor(model), 0);
    }

    /** Floats halve the memory, so that the futures of a small shop stay in the processor's cache. */
    private static float[] toFloats(double[] values) {
        float[] floats = new float[values.length];
        for (int index = 0; index < floats.length; index++) {
            floats[index] = (float) values[index];
        }
        return floats;
    }

    public int futureCount() {
        return durations.length;
    }

    /** How many of the first futures suit what has happened so far. */
    int likelyFutureCount() {
        return resemblance == null || now == 0 ? order.length : Math.min(order.length, NEAR_FUTURES);
    }

    /** Forgets the previous replication. */
    public void reset() {
        incurred = 0;
        Arrays.fill(isCounted, false);
        if (resemblance != null) {
            resemblance.reset();
        }
    }

    /** It must hear of every start. */
    public void started(int operation, int machine, double time) {
        if (resemblance != null) {
            resemblance.started(operation, machine, time);
        }
    }

    /** Takes in the operations that have just ended, and the tardiness of their jobs. It must be called at every event. */
    public void countFinished(Floor floor) {
        if (resemblance != null) {
            resemblance.countFinished(floor);
        }
        for (int job = 0; job < current.length; job++) {
            if (!isCounted[job] && floor.currentOperation(job) > layout.lastOperation(job)) {
                isCounted[job] = true;
                incurred += model.weight(job) * Ties.tardiness(floor.now(), model.due(job));
            }
        }
    }

    /** Takes in the floor as a machine of this group finds it. */
    public void observe(Floor floor, int group) {
        now = floor.now();
        firstToChoose = group;
        if (resemblance != null) {
            resemblance.rank(order, now);
        }
        for (int job = 0; job < current.length; job++) {
            current[job] = floor.currentOperation(job);
            isReleased[job] = floor.isReleased(job) || model.release(job) <= now;
        }
        reachTo(layout::lastOperation);
        Arrays.setAll(idle, floor.machines()::freeIn);
        Arrays.fill(elapsed, -1);
        Arrays.fill(timeLeft, null);

        Arrays.fill(isDrawn, false);
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            int operation = floor.machines().running(machine);
            if (operation != NONE) {
                elapsed[layout.jobOf(operation)] = floor.elapsed(machine);
                timeLeft[layout.jobOf(operation)] = futures.timeLeft(operation, floor.elapsed(machine));
            }
        }
    }

    /** Leaves out each job's operations after the given one, until the floor is next observed. */
    void reachTo(IntUnaryOperator lastOfJob) {
        openCount = 0;
        Arrays.fill(price, 0);
        for (int job = 0; job < current.length; job++) {
            last[job] = lastOfJob.applyAsInt(job);
            if (last[job] >= current[job]) {
                open[openCount++] = job;
            }
            if (isReleased[job] || last[job] >= current[job]) {
                priceWhatIsLeftOut(job);
            }
        }
    }

    private void priceWhatIsLeftOut(int job) {
        int first = last[job] + 1;
        for (int operation = first; operation <= layout.lastOperation(job); operation++) {
            if (model.mean(operation) > 0) {
                price[layout.groupOf(operation)] += model.weight(job)
                        * model.mean(operation)
                        / (model.mean(first) + model.urgency().workAfter(first));
            }
        }
    }

    /** Whether an unfinished operation lies within the horizon. */
    public boolean reaches(int operation) {
        return operation <= last[layout.jobOf(operation)];
    }

    /** The job's first operation that has not started. */
    int firstUnstarted(int job) {
        return current[job] + (elapsed[job] >= 0 ? 1 : 0);
    }

    ShopModel model() {
        return model;
    }

    /** By operation. */
    float[] durations(int future) {
        return durations[order[future]];
    }

    /** By job, for those that are running. The future's own duration holds unless it has been outlasted. */
    float[] timeLeft(int future) {
        float[] drawn = drawnTimeLeft[future];
        for (int index = 0; !isDrawn[future] && index < openCount; index++) {
            int job = open[index];
            TimeLeft left = timeLeft[job];
            if (left != null) {
                double own = durations(future)[current[job]] - elapsed[job];
                drawn[job] = (float)
                        (own > OUTLASTED * elapsed[job] ? own : left.at(Futures.uniform(order[future], current[job])));
            }
        }
        isDrawn[future] = true;
        return drawn;
    }
}
