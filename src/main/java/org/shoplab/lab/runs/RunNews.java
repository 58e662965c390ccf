package org.shoplab.lab.runs;

import static java.util.Objects.requireNonNull;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.event.TransactionPhase;
import jakarta.inject.Singleton;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;

/** Logs and counts what happens to runs, once it has been committed. */
@Singleton
@Startup
class RunNews {
    private static final Logger LOG = Logger.getLogger(RunNews.class);

    sealed interface News {}

    record Queued(long run, long team, long replications) implements News {}

    record Saved(int replications) implements News {}

    record Ended(long run, RunStatus status, @Nullable String failure) implements News {}

    private final Counter replications;
    private final Map<RunStatus, Counter> ends = new EnumMap<>(RunStatus.class);

    RunNews(MeterRegistry meters) {
        replications = Counter.builder("shoplab.replications")
                .description("Replications that this process has saved")
                .register(meters);
        Stream.of(RunStatus.values())
                .filter(status -> !status.isActive())
                .forEach(status -> ends.put(
                        status,
                        Counter.builder("shoplab.runs.ended")
                                .description("Runs that this process has ended")
                                .tag("status", status.key())
                                .register(meters)));
    }

    void queued(@Observes(during = TransactionPhase.AFTER_SUCCESS) Queued news) {
        LOG.infof(
                "Run %d: queued for team %d, with %s",
                news.run(), news.team(), Words.count(news.replications(), "replication"));
    }

    void saved(@Observes(during = TransactionPhase.AFTER_SUCCESS) Saved news) {
        replications.increment(news.replications());
    }

    void ended(@Observes(during = TransactionPhase.AFTER_SUCCESS) Ended news) {
        requireNonNull(ends.get(news.status())).increment();
        if (news.failure() == null) {
            LOG.infof("Run %d: %s", news.run(), news.status().key());
        } else {
            LOG.errorf("Run %d: failed. %s", news.run(), news.failure());
        }
    }
}
