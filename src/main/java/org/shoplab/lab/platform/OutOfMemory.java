package org.shoplab.lab.platform;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Ends a process that has run out of memory, since the error may have left any thread or pool broken. The JVM's own flag
 * for this can only be given on the command line.
 */
public final class OutOfMemory {
    /** As with {@code -XX:+ExitOnOutOfMemoryError}. */
    private static final int EXIT_STATUS = 3;

    private static final byte[] MESSAGE =
            ("shoplab: out of memory, so this process ends. Runs go on when it is started again."
                            + " Give it a larger heap with -Xmx, or lower SHOPLAB_WORKERS." + System.lineSeparator())
                    .getBytes(UTF_8);

    /** Causes can form a cycle. */
    private static final int DEEPEST_CAUSE = 20;

    private static final Duration SAMPLE = Duration.ofSeconds(10);

    private static volatile Runnable beforeExit = () -> {};

    private OutOfMemory() {}

    /** Covers errors that nothing catches, those that a library catches and logs, and a heap too full to get any work done. */
    static void watch() {
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> {
            exitIfBehind(failure);
            org.jboss.logging.Logger.getLogger(OutOfMemory.class)
                    .errorf(failure, "The thread %s died.", thread.getName());
        });
        Logger.getLogger("").addHandler(new LoggedErrors());
        Thrashing thrashing = new Thrashing();
        new Repeater("memory-watch", SAMPLE, () -> {
                    if (thrashing.goesOn(System.nanoTime() / 1_000_000, collectionMillis(), usedShare())) {
                        exit();
                    }
                })
                .start();
    }

    /** The action must be quick, and need next to no memory. */
    static void beforeExit(Runnable action) {
        beforeExit = action;
    }

    /** Does not return if this failure comes from a lack of memory. */
    public static void exitIfBehind(@Nullable Throwable failure) {
        Throwable cause = failure;
        for (int depth = 0; cause != null && depth < DEEPEST_CAUSE; depth++) {
            if (cause instanceof OutOfMemoryError) {
                exit();
            }
            cause = cause.getCause();
        }
    }

    /** Halts, since shutdown hooks need memory and would wait for broken threads. */
    private static synchronized void exit() {
        try {
            System.err.write(MESSAGE, 0, MESSAGE.length);
            System.err.flush();
            beforeExit.run();
        } finally {
            Runtime.getRuntime().halt(EXIT_STATUS);
        }
    }

    private static long collectionMillis() {
        return ManagementFactory.getGarbageCollectorMXBeans().stream()
                .mapToLong(GarbageCollectorMXBean::getCollectionTime)
                .sum();
    }

    private static double usedShare() {
        Runtime runtime = Runtime.getRuntime();
        return (double) (runtime.totalMemory() - runtime.freeMemory()) / (double) runtime.maxMemory();
    }

    private static final class LoggedErrors extends Handler {
        @Override
        public void publish(LogRecord record) {
            exitIfBehind(record.getThrown());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
