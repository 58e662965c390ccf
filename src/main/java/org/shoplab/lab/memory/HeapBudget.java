package org.shoplab.lab.memory;

import java.util.List;
import java.util.concurrent.Semaphore;

/** The part of the heap that large work may take, handed out in megabytes and in the order of asking. */
public final class HeapBudget {
    public static final HeapBudget OF_THIS_PROCESS =
            new HeapBudget(Runtime.getRuntime().maxMemory());

    /** The rest is for the server itself, for small work, and for the collector to move in. */
    private static final double FOR_LARGE_WORK = 0.7;

    /** A task can take hours, so tasks together leave some for pages. */
    private static final double FOR_TASKS = 0.45;

    /** So many megabytes, of which some are free. */
    record Pool(int size, Semaphore free) {
        Pool(double bytes) {
            this(HeapShare.megabytes((long) bytes));
        }

        private Pool(int size) {
            this(size, new Semaphore(size, /* fair= */ true));
        }
    }

    private final Pool all;
    private final Pool tasks;

    HeapBudget(long heap) {
        all = new Pool(FOR_LARGE_WORK * heap);
        tasks = new Pool(FOR_TASKS * heap);
    }

    public HeapShare forTask() {
        return new HeapShare(List.of(tasks, all));
    }

    HeapShare forRequest() {
        return new HeapShare(List.of(all));
    }

    boolean canHold(long bytes) {
        return HeapShare.megabytes(bytes) <= all.size;
    }

    /** Requests and tasks. */
    int waiting() {
        return all.free.getQueueLength();
    }
}
