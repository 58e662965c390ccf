package org.shoplab.benchmarks;

import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.NoBenchmarksException;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;
import org.shoplab.testing.Fixtures;

/** Runs the JMH benchmarks, in the pairs whose ratios matter. */
class SpeedBenchmark {
    private static final String UNIT = ", in microseconds";
    private static final String CLASS_PATH = "java.class.path";
    private static final String PEER = "PeerBenchmark";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            PeerBenchmark.atc shop=ft10          | ReplicationTimes.atc shop=ft10
            PeerBenchmark.atc shop=ta01          | ReplicationTimes.atc shop=ta01
            PeerBenchmark.atc shop=ta71          | ReplicationTimes.atc shop=ta71
            ReplicationTimes.bcOnTheExample      | PeerBenchmark.atc shop=ft10
            ReplicationTimes.wcOnTheExample      | PeerBenchmark.atc shop=ft10
            ReplicationTimes.wcOnFiftyByFifteen  | PeerBenchmark.atc shop=ft10
            ReplicationTimes.atcOnTheMachineShop | PeerBenchmark.atc shop=ft10
            ThreadTimes.run threads=1            | ThreadTimes.run threads=2
            ProcessTimes.simulateUnderAtc        | ProcessTimes.printALine
            ProcessTimes.simulateUnderAllThree   | ProcessTimes.printALine
            """)
    void compare(String above, String below) throws Exception {
        Turns.compare(above + UNIT, () -> microseconds(above), below + UNIT, () -> microseconds(below));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            KernelTimes.ruleInTheKernel | KernelTimes.ruleInTheDispatchLoop
            KernelTimes.ruleInTheKernel | KernelTimes.rollout
            KernelTimes.planInTheKernel | SearchTimes.fillGaps
            KernelTimes.planInTheKernel | SearchTimes.sampledDay
            KernelTimes.planInTheKernel | PartialPlanTimes.wholePlan
            """)
    void compareLoops(String kernel, String ownLoop) throws Exception {
        compare(kernel, ownLoop);
    }

    @ParameterizedTest
    @ValueSource(strings = {"atc shop=ft10", "atc shop=ta01", "atc shop=ta71", "bcOnTheExample", "wcOnTheExample"})
    void compareWithARelease(String name) throws Exception {
        String jar = System.getProperty("shoplab.release", "");
        assumeFalse(jar.isEmpty(), "needs -Dshoplab.release=JAR");
        String benchmark = "ReplicationTimes." + name;
        Turns.compare(
                benchmark + UNIT,
                () -> microseconds(benchmark),
                "  in the release",
                () -> microsecondsOn(jar, benchmark));
    }

    /** JMH gives its forks the class path that this property names. */
    private static double microsecondsOn(String jar, String benchmark) throws RunnerException {
        String own = System.getProperty(CLASS_PATH);
        System.setProperty(CLASS_PATH, jar + File.pathSeparator + own);
        try {
            return microseconds(benchmark);
        } finally {
            System.setProperty(CLASS_PATH, own);
        }
    }

    /** Takes a benchmark and perhaps its parameter. Not a number for a peer that is not on the class path. */
    private static double microseconds(String benchmark) throws RunnerException {
        Path instances = Fixtures.instance("ft10").toAbsolutePath().getParent();
        String[] words = benchmark.split("[ =]", -1);
        ChainedOptionsBuilder options = new OptionsBuilder()
                .include(Pattern.quote(words[0]) + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MICROSECONDS)
                .forks(1)
                .warmupIterations(1)
                .warmupTime(TimeValue.seconds(7))
                .measurementIterations(1)
                .measurementTime(TimeValue.seconds(3))
                .jvmArgs("-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-Dshoplab.instances=" + instances)
                .verbosity(VerboseMode.SILENT)
                .shouldFailOnError(true);
        if (words.length > 1) {
            options.param(words[1], words[2]);
        }
        try {
            return new Runner(options.build()).runSingle().getPrimaryResult().getScore();
        } catch (NoBenchmarksException absent) {
            if (benchmark.startsWith(PEER)) {
                return Double.NaN;
            }
            throw absent;
        }
    }
}
