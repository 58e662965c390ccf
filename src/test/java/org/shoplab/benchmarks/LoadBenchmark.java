package org.shoplab.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.formats.text.Figures;
import org.shoplab.testing.Cluster;
import org.shoplab.testing.ExternalDatabase;
import org.shoplab.testing.Lab;
import org.shoplab.testing.Lab.Account;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Script;

/** Fifty people browse a lab of 10,000 runs, with idle workers and then with saturated ones. It prints the times, and fails only on errors. */
class LoadBenchmark {
    private static final int USERS = 50;
    private static final int RUNS = 10_000;
    private static final Duration PHASE = Duration.ofSeconds(40);

    /** Run 1 is the large one. */
    private static final List<String> PAGES = List.of(
            "/teams/1",
            "/teams/1/runs",
            "/teams/1/runs?q=admin",
            "/teams/1/scenarios",
            "/teams/1/activity",
            "/shops/1",
            "/scenarios/1",
            "/runs/{10000}",
            "/runs/{10000}/cells/1/replications/{10}",
            "/runs/1",
            "/runs/1?page={6000}",
            "/runs/1?sort=-spread",
            "/runs/1/cells/1/replications/{100000}");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void pagesStayQuick(boolean isOneProcess) throws IOException, SQLException, InterruptedException {
        int cores = Runtime.getRuntime().availableProcessors();
        try (Cluster cluster = new Cluster(folder)) {
            LabProcess web = cluster.start(cluster.database()
                    .settings(
                            "SHOPLAB_WORKERS",
                            isOneProcess ? Integer.toString(cores) : "0",
                            "SHOPLAB_METRICS_PORT",
                            "0"));
            LabProcess worker = isOneProcess ? web : cluster.worker(cores);
            Script script = web.script();
            script.addRun(script.addScenario("/shops/1", "'replications': 100000, 'policies': ['atc', 'spt', 'bc']"));
            script.addRun(script.addScenario("/shops/1", "'replications': 10, 'policies': ['atc', 'bc']"));
            copyTheSecondRun(cluster.database());
            Browsing browsing = new Browsing(
                    web.lab().address(),
                    Stream.generate(() -> signIn(web)).limit(USERS).toList(),
                    PAGES);
            browsing.during(PHASE.multipliedBy(2));

            Browsing.Times idle = browsing.during(PHASE);
            String endless = script.start(script.addScenario("/shops/1", "'replications': 1000000"));
            worker.awaitMetric("shoplab_worker_busy", cores);
            Browsing.Times busy = browsing.during(PHASE);

            report(isOneProcess ? "one process" : "web and worker", idle, busy);
            for (String export :
                    List.of("csv?detail=replications", "xlsx?detail=replications", "csv?detail=operations")) {
                System.out.printf(
                        "results.%s: %s%n",
                        export, Figures.bytes((double) browsing.download("/runs/1/results." + export)));
            }
            assertThat(script.get(endless).get("status").asText()).isEqualTo("running");
            assertThat(idle.errors()).isEmpty();
            assertThat(busy.errors()).isEmpty();
            assertThat(cluster.output()).doesNotContain("WARN", "ERROR");
        }
    }

    private static void copyTheSecondRun(ExternalDatabase database) {
        for (String table : List.of("runs", "run_outcomes", "run_summaries", "run_breakdowns", "run_digests")) {
            String key = table.equals("runs") ? "id" : "run_id";
            String columns = database.run(
                    "select string_agg(column_name, ', ') from information_schema.columns where table_name = '%s' and column_name not in ('id', 'run_id')"
                            .formatted(table));
            database.run(
                    "insert into %1$s (%2$s, %3$s) select copy, %3$s from generate_series(3, %4$s) copy, %1$s where %2$s = 2"
                            .formatted(table, key, columns, RUNS));
        }
        database.run("alter table runs alter id restart with " + (RUNS + 1));
        database.run("vacuum analyze");
    }

    /** Returns the cookie of a new member of the team. */
    private static String signIn(LabProcess web) {
        try {
            Lab lab = web.lab();
            Account user = lab.newAccount("Planner").joining("/teams/1", "editor", lab.administrator());
            return lab.stranger()
                    .signIn(user.email(), Lab.PASSWORD)
                    .header("Set-Cookie")
                    .replaceFirst(";.*", "");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private static void report(String title, Browsing.Times idle, Browsing.Times busy) {
        System.out.printf(
                Locale.ROOT,
                "%n%-42s %9s %9s %9s %9s %6s%n",
                title + ", in ms",
                "idle 50%",
                "idle 95%",
                "busy 50%",
                "busy 95%",
                "ratio");
        idle.byPage().forEach((page, times) -> print(page, times, busy.byPage().get(page)));
        print("all: %s and %s pages".formatted(idle.all().getN(), busy.all().getN()), idle.all(), busy.all());
    }

    private static void print(String page, DescriptiveStatistics idle, DescriptiveStatistics busy) {
        System.out.printf(
                Locale.ROOT,
                "%-42s %9.1f %9.1f %9.1f %9.1f %6.2f%n",
                page,
                idle.getPercentile(50),
                idle.getPercentile(95),
                busy.getPercentile(50),
                busy.getPercentile(95),
                busy.getPercentile(95) / idle.getPercentile(95));
    }
}
