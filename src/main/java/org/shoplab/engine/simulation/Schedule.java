package org.shoplab.engine.simulation;

import org.shoplab.engine.uncertainty.ShopModel;

/** What happened in one replication under one policy. Every metric is derived here. */
public final class Schedule {
    private final ShopModel model;
    private final double[] starts;
    private final double[] ends;
    private final int[] machines;
    private final int[] events;
    private final int[] startOrder;
    private int started;

    Schedule(ShopModel model) {
        this.model = model;
        int operations = model.layout().operationCount();
        starts = new double[operations];
        ends = new double[operations];
        machines = new int[operations];
        events = new int[operations];
        startOrder = new int[operations];
    }

    void add(int operation, int machine, int event, double start, double end) {
        starts[operation] = start;
        ends[operation] = end;
        machines[operation] = machine;
        events[operation] = event;
        startOrder[started++] = operation;
    }

    void clear() {
        started = 0;
    }

    boolean isComplete() {
        return started == startOrder.length;
    }

    /** The event in which the operation started, as {@link Floor#event} counts. */
    public int event(int operation) {
        return events[operation];
    }

    public ShopModel model() {
        return model;
    }

    public double start(int operation) {
        return starts[operation];
    }

    public double end(int operation) {
        return ends[operation];
    }

    public int machine(int operation) {
        return machines[operation];
    }

    /** The operation that was started at this position, counting from 0. */
    public int startedAt(int position) {
        return startOrder[position];
    }

    public double completion(int job) {
        return ends[model.layout().lastOperation(job)];
    }

    public double tardiness(int job) {
        return Ties.tardiness(completion(job), model.due(job));
    }

    public double tardiness() {
        double total = 0;
        for (int job = 0; job < model.layout().jobCount(); job++) {
            total += tardiness(job);
        }
        return total;
    }

    public double weightedTardiness() {
        double total = 0;
        for (int job = 0; job < model.layout().jobCount(); job++) {
            total += model.weight(job) * tardiness(job);
        }
        return total;
    }

    public int tardyJobs() {
        int count = 0;
        for (int job = 0; job < model.layout().jobCount(); job++) {
            count += tardiness(job) > 0 ? 1 : 0;
        }
        return count;
    }

    /** The mean time from a job's release to its completion. */
    public double flowTime() {
        double total = 0;
        for (int job = 0; job < model.layout().jobCount(); job++) {
            total += completion(job) - model.release(job);
        }
        return total / model.layout().jobCount();
    }

    public double makespan() {
        double latest = 0;
        for (int job = 0; job < model.layout().jobCount(); job++) {
            latest = Math.max(latest, completion(job));
        }
        return latest;
    }
}
