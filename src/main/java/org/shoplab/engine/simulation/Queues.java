package org.shoplab.engine.simulation;

import java.util.Arrays;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The clock, and the options that wait for each group. A group has two queues: the one with its own number holds main
 * options, and the other alternatives.
 */
public sealed class Queues permits Floor {
    private static final class Queue {
        final int[] options;
        int length;

        Queue(int room) {
            options = new int[room];
        }
    }

    private final ShopModel model;
    private final Layout layout;
    private final Queue[] queues;

    // By option, from when it joins a queue.
    private final int[] positions;
    private final double[] joined;

    private double now;

    Queues(ShopModel model) {
        this.model = model;
        layout = model.layout();
        int[] room = new int[(layout.optionCount() > layout.operationCount() ? 2 : 1) * layout.groupCount()];
        for (int option = 0; option < layout.optionCount(); option++) {
            room[queueOf(option)]++;
        }
        queues = Arrays.stream(room).mapToObj(Queue::new).toArray(Queue[]::new);
        positions = new int[layout.optionCount()];
        joined = new double[positions.length];
    }

    public ShopModel model() {
        return model;
    }

    /** In shop time. */
    public double now() {
        return now;
    }

    public final int queueCount() {
        return queues.length;
    }

    public final int queueOf(int option) {
        return layout.groupOf(option) + (option < layout.operationCount() ? 0 : layout.groupCount());
    }

    public final int groupOfQueue(int queue) {
        return queue < layout.groupCount() ? queue : queue - layout.groupCount();
    }

    public int queueLength(int queue) {
        return queues[queue].length;
    }

    /** A waiting option. A queue is in no particular order, so that joining and leaving it take no search. */
    public int queued(int queue, int position) {
        return queues[queue].options[position];
    }

    /** A copy of the queue, with the job that is earliest in the file first. */
    public int[] queueInFileOrder(int queue) {
        int[] options = Arrays.copyOf(queues[queue].options, queueLength(queue));
        Arrays.sort(options);
        return options;
    }

    /** The sum of the means in the queue. */
    public double queuedWork(int queue) {
        double work = 0;
        for (int position = 0; position < queueLength(queue); position++) {
            work += model.mean(queued(queue, position));
        }
        return work;
    }

    /** When a waiting operation became ready. */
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

    final boolean isQueued(int queue, int option) {
        return positions[option] < queueLength(queue) && queued(queue, positions[option]) == option;
    }

    final void join(int number, int option) {
        Queue queue = queues[number];
        positions[option] = queue.length;
        joined[option] = now;
        queue.options[queue.length++] = option;
    }

    final void leave(int number, int option) {
        if (!isQueued(number, option)) {
            throw new IllegalStateException("The policy chose %s, which is not waiting for %s."
                    .formatted(
                            layout.operationName(layout.operationOf(option)),
                            layout.group(groupOfQueue(number)).name()));
        }
        Queue queue = queues[number];
        int position = positions[option];
        int last = queue.options[--queue.length];
        queue.options[position] = last;
        positions[last] = position;
    }
}
