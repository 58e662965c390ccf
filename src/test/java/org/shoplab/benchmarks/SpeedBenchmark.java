package org.shoplab.benchmarks;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.infra.BenchmarkParams;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.shoplab.testing.Fixtures;

/** Runs every JMH benchmark on the class path, a peer's included, and prints the ratios between them. */
class SpeedBenchmark {
    private final Map<String, Double> microseconds = new TreeMap<>();

    @Test
    void measure() throws RunnerException {
        // Found here, a missing folder skips the benchmark with a reason.
        Path instances = Fixtures.instance("ft10").toAbsolutePath().getParent();
        Runner runner = new Runner(new OptionsBuilder()
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(3)
                .warmupIterations(3)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(3)
                .measurementTime(TimeValue.seconds(1))
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-Dshoplab.instances=" + instances)
                .shouldFailOnError(true)
                .build());
        for (RunResult result : runner.run()) {
            microseconds.put(name(result.getParams()), result.getPrimaryResult().getScore());
        }

        assertThat(microseconds).containsKey("ReplicationTimes.atc ft10");
        for (String shop : List.of("ft10", "ta01", "ta71")) {
            printRatio("PeerBenchmark.atc " + shop, "ReplicationTimes.atc " + shop);
        }
        for (String work : List.of("bcOnTheExample", "wcOnTheExample", "wcOnFiftyByFifteen")) {
            printRatio("ReplicationTimes." + work, "PeerBenchmark.atc ft10");
        }
        printRatio("ThreadTimes.run 1", "ThreadTimes.run 2");
    }

    /** Such as "ReplicationTimes.atc ft10". */
    private static String name(BenchmarkParams benchmark) {
        return benchmark.getBenchmark().replaceFirst("^[a-z.]+", "")
                + benchmark.getParamsKeys().stream()
                        .map(key -> " " + benchmark.getParam(key))
                        .collect(joining());
    }

    private void printRatio(String above, String below) {
        if (microseconds.containsKey(above) && microseconds.containsKey(below)) {
            System.out.printf(
                    Locale.ROOT, "%s / %s = %,.2f%n", above, below, microseconds.get(above) / microseconds.get(below));
        }
    }
}
