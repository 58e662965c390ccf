package org.shoplab.benchmarks;

import static java.util.stream.Collectors.toSet;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.generator.RandomShop;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.testing.Fixtures;

/** The shops and conditions that speed is measured on. */
final class Workloads {
    /** The public benchmarks have neither due dates nor variability of their own. */
    private static final Sweep FOR_BENCHMARKS =
            Sweep.DEFAULT.with(Factor.DUE_FACTOR, List.of(1.5)).with(Factor.CV, List.of(0.3));

    private Workloads() {}

    static Experiment example(int replications, String... policies) {
        return experiment(Fixtures.shop(Fixtures.REPORT_PLANT), Sweep.DEFAULT, replications, policies);
    }

    static Experiment instance(String name, String policy) {
        return experiment(Fixtures.shop(Fixtures.instance(name)), FOR_BENCHMARKS, 1, policy);
    }

    /** The first 50 jobs of ta71, on its first 15 machines. */
    static Experiment fiftyByFifteen(String policy) {
        Shop whole = Fixtures.shop(Fixtures.instance("ta71"));
        List<Group> groups = whole.groups().subList(0, 15);
        Set<String> kept = groups.stream().map(Group::name).collect(toSet());
        List<Job> jobs = whole.jobs().stream()
                .limit(50)
                .map(job -> new Job(
                        job.name(),
                        job.release(),
                        job.due(),
                        job.weight(),
                        job.operations().stream()
                                .filter(operation -> kept.contains(operation.group()))
                                .toList()))
                .toList();
        return experiment(new Shop("50 x 15", null, groups, jobs), FOR_BENCHMARKS, 1, policy);
    }

    /** Ten machines at 90% load, with 7.5 operations in an average job. */
    static Experiment generated(int jobs, String policy) {
        return experiment(arrivals(jobs, 11), Sweep.DEFAULT, 1, policy);
    }

    private static Shop arrivals(int jobs, long seed) {
        return RandomShop.of(
                Map.of(Knob.JOBS, (double) jobs, Knob.GROUPS, 10.0, Knob.OPERATIONS, 10.0, Knob.INTERVAL, 25.0), seed);
    }

    /** Just under the limit of 200,000 operations: two generated shops one after the other, since the generator stops short of it. */
    static Experiment largest(String policy) {
        Shop first = arrivals(13_250, 11);
        double delay = first.jobs().get(first.jobs().size() - 1).release();
        Stream<Job> later = arrivals(13_250, 12).jobs().stream()
                .map(job ->
                        new Job("Later " + job.name(), job.release() + delay, job.due() + delay, 1, job.operations()));
        List<Job> jobs = Stream.concat(first.jobs().stream(), later).toList();
        return experiment(new Shop("Largest", first.timeUnit(), first.groups(), jobs), Sweep.DEFAULT, 1, policy);
    }

    static Experiment factory(Shop shop, String policy) {
        return experiment(shop, Sweep.DEFAULT.with(Factor.CV, List.of(0.3)), 1, policy);
    }

    /** It calls only what the first release had, so that the same benchmarks run on its jar. */
    private static Experiment experiment(Shop shop, Sweep conditions, int replications, String... policies) {
        return new Experiment(
                shop,
                new Scenario(
                        "Benchmark",
                        replications,
                        1,
                        Stream.of(policies).map(PolicySpec::parse).toList(),
                        conditions));
    }
}
