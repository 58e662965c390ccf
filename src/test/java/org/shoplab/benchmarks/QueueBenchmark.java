package org.shoplab.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.io.file.PathUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.formats.text.Figures;
import org.shoplab.testing.Cluster;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Script;

/** What the queue adds to a run, what a chunk costs PostgreSQL, and how soon workers let go. It prints the figures. */
class QueueBenchmark {
    private static final int TRIES = 5;

    @TempDir
    Path folder;

    private record Meter(long nanos, Duration processor, long log) {
        static Meter read(ExternalDatabase database) throws IOException {
            ProcessHandle server = database.server();
            return new Meter(
                    System.nanoTime(),
                    Stream.concat(Stream.of(server), server.descendants())
                            .flatMap(process -> process.info().totalCpuDuration().stream())
                            .reduce(Duration.ZERO, Duration::plus),
                    database.number("select pg_current_wal_lsn() - '0/0'"));
        }
    }

    /** From the request to the stored statistics, with two threads on either side. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    35000   | atc,bc,wc
    1000000 | atc,spt,edd,fcfs,slack
    """)
    void aRunAgainstSimulate(int replications, String policies) throws Exception {
        Turns.compare(
                policies + " in the lab, in seconds",
                () -> secondsInANewLab(replications, policies),
                policies + " in simulate, in seconds",
                () -> secondsInSimulate(replications, policies));
    }

    private static double secondsInSimulate(int replications, String policies)
            throws IOException, InterruptedException {
        long began = System.nanoTime();
        ProcessTimes.run(
                "./shoplab",
                "simulate",
                Fixtures.REPORT_PLANT.toString(),
                "--threads=2",
                "--replications=" + replications,
                "--policies=" + policies);
        return (System.nanoTime() - began) / 1e9;
    }

    private double secondsInANewLab(int replications, String policies) throws IOException, SQLException {
        // The last turn may have left gigabytes.
        PathUtils.cleanDirectory(folder);
        try (Cluster cluster = new Cluster(folder)) {
            Script script = cluster.web().script();
            LabProcess worker = cluster.worker(2);
            script.addRun(script.addScenario("/shops/1", "'replications': 200"));
            String scenario = script.addScenario(
                    "/shops/1",
                    "'replications': %s, 'policies': ['%s']".formatted(replications, policies.replace(",", "', '")));
            long began = System.nanoTime();
            script.start(scenario);
            await().atMost(Duration.ofMinutes(10)).until(() -> worker.output().contains("Run 2: succeeded"));
            double seconds = (System.nanoTime() - began) / 1e9;
            assertThat(cluster.output()).doesNotContain("WARN", "ERROR");
            return seconds;
        }
    }

    /** The cost includes the worker's polling and heartbeats, and the statistics at the end. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'replications': 10000, 'policies': ['atc', 'bc', 'wc']
            'replications': 1000000, 'policies': ['atc', 'spt']
            """)
    void theCostOfAChunk(String fields) throws IOException, SQLException {
        try (Cluster cluster = new Cluster(folder)) {
            ExternalDatabase database = cluster.database();
            LabProcess web = cluster.web();
            LabProcess worker = cluster.worker(2);
            web.script().addRun(web.script().addScenario("/shops/1", "'replications': 200"));
            worker.awaitMetric("shoplab_worker_busy", 0);
            String scenario = web.script().addScenario("/shops/1", fields);
            Meter before = Meter.read(database);
            web.script().start(scenario);
            await().atMost(Duration.ofMinutes(10)).until(() -> worker.output().contains("Run 2: succeeded"));
            Meter after = Meter.read(database);

            long chunks = database.number("select count(*) from run_outcomes where run_id = 2 and policy = 0");
            System.out.printf(
                    Locale.ROOT,
                    "%s%n  %s chunks, each %.2f s of a worker, %.1f ms of PostgreSQL's processor and %s of its log%n",
                    fields,
                    chunks,
                    2 * (after.nanos - before.nanos) / 1e9 / chunks,
                    after.processor.minus(before.processor).toNanos() / 1e6 / chunks,
                    Figures.bytes((double) (after.log - before.log) / chunks));
            assertThat(cluster.output()).doesNotContain("WARN", "ERROR");
        }
    }

    @Test
    void theTimeToLetGoInsideAReplication() throws IOException, SQLException {
        try (Cluster cluster = new Cluster(folder)) {
            Script script = cluster.web().script();
            LabProcess worker = cluster.worker(1);
            for (int attempt = 0; attempt < TRIES; attempt++) {
                String run = Cluster.startEndlessRun(script);
                worker.awaitMetric("shoplab_worker_busy", 1);
                long began = System.nanoTime();
                script.post(run + "/cancel", "");
                worker.awaitMetric("shoplab_worker_busy", 0);
                System.out.printf(Locale.ROOT, "cancelled: free after %.2f s%n", (System.nanoTime() - began) / 1e9);
            }
            Cluster.startEndlessRun(script);
            worker.awaitMetric("shoplab_worker_busy", 1);
            long began = System.nanoTime();
            worker.close();
            System.out.printf(Locale.ROOT, "SIGTERM: ended after %.2f s%n", (System.nanoTime() - began) / 1e9);
            assertThat(cluster.database().number("select count(*) from scheduled_tasks where picked"))
                    .isZero();
        }
    }
}
