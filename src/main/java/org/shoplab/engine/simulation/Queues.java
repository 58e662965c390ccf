package org.shoplab.engine.simulation;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/** The clock, and what waits at each group. This is all of the {@link Floor} that a dispatching rule may see. */
public sealed class Queues permits Floor {
    private static final class Queue {
        final int[] operations;
        int length;

        Queue(int room) {
            operations = new int[room];
        }
    }

    private final ShopModel model;
    private final Queue[] queues;

    // By operation, from when it joins a queue.
    private final int[] positions;
    private final double[] joined;

    private double now;

    Queues(ShopModel model) {
        this.model = model;
        Layout layout = model.layout();
        int[] room = new int[layout.groupCount()];
        for (int operation = 0; operation < layout.operationCount(); operation++) {
            room[layout.groupOf(operation)]++;
        }
        queues = Arrays.stream(room).mapToObj(Queue::new).toArray(Queue[]::new);
        positions = new int[layout.operationCount()];
        joined = new double[positions.length];
    }

    public ShopModel model() {
        return model;
    }

    public double now() {
        return now;
    }

    public int queueLength(int group) {
        return queues[group].length;
    }

    /** A waiting operation. A queue is in no particular order, so that joining and leaving it take no search. */
    public int queued(int group, int position) {
        return queues[group].operations[position];
    }

    /** A copy of the group's queue, with the job that is earliest in the file first. */
    public int[] queueInFileOrder(int group) {
        int[] operations = Arrays.copyOf(queues[group].operations, queueLength(group));
        Arrays.sort(operations);
        return operations;
    }

    /** The sum of the means in the group's queue. */
    public double queuedWork(int group) {
        double work = 0;
        for (int position = 0; position < queueLength(group); position++) {
            work += model.mean(queued(group, position));
        }
        return work;
    }

    /** When a waiting operation joined its queue. */
    public double waitingSince(int operation) {
        return joined[operation];
    }

    /** Back to time 0, before anything is released. */
    void reset() {
        now = 0;
        for (Queue queue : queues) {
            queue.length = 0;
        }
    }

    final void advanceTo(double time) {
        if (time > now) {
            now = time;
        }
    }

    final boolean isQueued(int group, int operation) {
        return positions[operation] < queueLength(group) && queued(group, positions[operation]) == operation;
    }

    final void join(int group, int operation) {
        Queue queue = queues[group];
        positions[operation] = queue.length;
        joined[operation] = now;
        queue.operations[queue.length++] = operation;
    }

    /** Takes the operation out of its queue, for a machine of the group to start it. */
    final void leave(int group, int operation) {
        if (!isQueued(group, operation)) {
            Layout layout = model.layout();
            throw new IllegalStateException("The policy chose %s, which is not waiting for %s."
                    .formatted(
                            layout.operationName(operation), layout.group(group).name()));
        }
        Queue queue = queues[group];
        int position = positions[operation];
        int last = queue.operations[--queue.length];
        queue.operations[position] = last;
        positions[last] = position;
    }
}
