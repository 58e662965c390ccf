package org.shoplab.engine.simulation;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.uncertainty.ShopModel;

/** Plays one replication under a policy. Only it and its kernel hold the actual durations. An instance serves one thread. */
public final class Simulator {
    private final ShopModel model;
    private final StopSignal stop;
    private final Schedule schedule;
    private final Releases releases;
    private final CompletionQueue ends;

    // Each is built when a policy first needs it.
    private @Nullable Kernel kernel;
    private @Nullable DispatchLoop shortcut;

    public Simulator(ShopModel model) {
        this(model, StopSignal.NEVER);
    }

    public Simulator(ShopModel model, StopSignal stop) {
        this.model = model;
        this.stop = stop;
        schedule = new Schedule(model);
        releases = new Releases(model);
        ends = new CompletionQueue(model.layout().machineCount());
    }

    /** Runs the policy to the end. The durations are laid out as {@link ShopModel#durationCount} says. */
    public Schedule run(Policy policy, double[] durations) {
        return runInPlace(policy, durations).copy();
    }

    /** The same, for a caller that is done with each schedule before it asks for the next, which overwrites it. */
    public Schedule runInPlace(Policy policy, double[] durations) {
        schedule.clear();
        policy.reset();
        if (policy instanceof Dispatcher rule && model.compiled().isPlain()) {
            if (shortcut == null) {
                shortcut = new DispatchLoop(model, releases, ends, stop);
            }
            shortcut.play(rule, durations, schedule);
        } else {
            if (kernel == null) {
                kernel = new Kernel(schedule, releases, ends, stop);
            }
            kernel.play(policy, durations);
        }
        return schedule;
    }
}
