package org.shoplab.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.openjdk.jmh.annotations.Benchmark;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.LabProcess;

/** Whole processes, from their start to their exit. */
public class ProcessTimes {
    /** The least that a JVM can do. */
    public static final class Greeting {
        private Greeting() {}

        public static void main(String... arguments) {
            System.out.println("Hello");
        }
    }

    @Benchmark
    public void printALine() throws IOException, InterruptedException {
        run(LabProcess.JAVA, "-cp", "target/test-classes", Greeting.class.getName());
    }

    @Benchmark
    public void simulateUnderAtc() throws IOException, InterruptedException {
        simulate("atc");
    }

    @Benchmark
    public void simulateUnderAllThree() throws IOException, InterruptedException {
        simulate("atc,bc,wc");
    }

    private static void simulate(String policies) throws IOException, InterruptedException {
        run(
                "./shoplab",
                "simulate",
                Fixtures.instance("ft06").toString(),
                "--due-factor=1.5",
                "--cv=0.3",
                "--policies=" + policies);
    }

    static void run(String... command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.waitFor())
                .as("the exit status of %s", List.of(command))
                .isZero();
    }
}
