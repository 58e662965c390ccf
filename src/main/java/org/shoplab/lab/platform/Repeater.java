package org.shoplab.lab.platform;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Repeats some work on a thread of its own. A scheduled executor would swallow an error, and silently stop. */
public final class Repeater implements AutoCloseable {
    private static final Logger LOG = Logger.getLogger(Repeater.class);

    private final CountDownLatch closed = new CountDownLatch(1);
    private final Thread thread;

    public Repeater(String name, Duration pause, Runnable work) {
        thread = new Thread(() -> repeat(pause, work), name);
        thread.setDaemon(true);
    }

    /** The work first runs after one pause. */
    public void start() {
        thread.start();
    }

    private void repeat(Duration pause, Runnable work) {
        try {
            while (!closed.await(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                try {
                    work.run();
                } catch (RuntimeException failure) {
                    LOG.errorf(failure, "%s failed, and will try again.", thread.getName());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Does not wait for work that is under way. */
    @Override
    public void close() {
        closed.countDown();
    }
}
