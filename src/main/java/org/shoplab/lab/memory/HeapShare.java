package org.shoplab.lab.memory;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** What one request or task holds of the {@link HeapBudget}. Work that needs more than all of it runs alone. */
public final class HeapShare implements AutoCloseable {
    /** Work up to this size never waits. */
    private static final int SMALL_MEGABYTES = 16;

    private final List<HeapBudget.Pool> pools;
    private final int[] held;

    HeapShare(List<HeapBudget.Pool> pools) {
        this.pools = pools;
        held = new int[pools.size()];
    }

    static int megabytes(long bytes) {
        return (int) (bytes >> 20);
    }

    /** Says whether it got that much in time. If not, it holds nothing. */
    public synchronized boolean growTo(long bytes, Duration patience) {
        int wanted = megabytes(bytes);
        try {
            if (wanted <= SMALL_MEGABYTES || takeIfFree(wanted)) {
                return true;
            }
            // Two that each kept their share while they waited for more would wait for ever.
            close();
            if (waitFor(wanted, patience)) {
                return true;
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        close();
        return false;
    }

    /** One that is under way goes ahead of those that have yet to begin. */
    private boolean takeIfFree(int wanted) {
        for (int index = 0; index < held.length; index++) {
            int more = Math.max(0, lacking(index, wanted));
            if (held[index] == 0 || !pools.get(index).free().tryAcquire(more)) {
                return false;
            }
            held[index] += more;
        }
        return true;
    }

    private boolean waitFor(int wanted, Duration patience) throws InterruptedException {
        for (int index = 0; index < held.length; index++) {
            int more = lacking(index, wanted);
            if (!pools.get(index).free().tryAcquire(more, patience.toMillis(), TimeUnit.MILLISECONDS)) {
                return false;
            }
            held[index] += more;
        }
        return true;
    }

    private int lacking(int pool, int wanted) {
        return Math.min(wanted, pools.get(pool).size()) - held[pool];
    }

    @Override
    public synchronized void close() {
        for (int index = 0; index < held.length; index++) {
            pools.get(index).free().release(held[index]);
            held[index] = 0;
        }
    }
}
