package org.shoplab.engine.plan;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.uncertainty.ShopModel;

/** Keeps each job's climb from one review to the next, and reuses those that are done with, since each is as large as the shop. */
final class ClimbPool {
    private final int slotCount;
    private final @Nullable Climb[] held;
    private final Deque<Climb> spares = new ArrayDeque<>();

    ClimbPool(ShopModel model) {
        slotCount = FlowGraph.slotCount(model);
        held = new Climb[model.layout().jobCount()];
    }

    /** The job's climb under the best plan so far. A new one knows no shares. */
    Climb held(int job) {
        Climb climb = held[job];
        if (climb == null) {
            climb = spare();
            climb.forget();
            held[job] = climb;
        }
        return climb;
    }

    void release(int job) {
        Climb climb = held[job];
        if (climb != null) {
            spares.push(climb);
            held[job] = null;
        }
    }

    /** A climb with whatever shares it had last. */
    Climb spare() {
        return spares.isEmpty() ? new Climb(slotCount) : spares.pop();
    }

    /** Ends a spare's use. One that has won takes the place of its job's. */
    void takeBack(Climb climb, boolean hasWon) {
        if (hasWon) {
            release(climb.job);
            held[climb.job] = climb;
        } else {
            spares.push(climb);
        }
    }
}
