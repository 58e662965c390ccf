package org.shoplab.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;

/** Shops for tests: small ones written out, and seeded random ones with every awkward feature. */
public final class Shops {
    private Shops() {}

    /** A job of weight 1, released at 0. */
    public static Job job(String name, double due, Operation... operations) {
        return new Job(name, 0, due, 1, List.of(operations));
    }

    /** The jobs, with one machine that never fails for each group that they name. */
    public static Shop of(Job... jobs) {
        List<Group> groups = Stream.of(jobs)
                .flatMap(job -> job.operations().stream())
                .map(Operation::group)
                .distinct()
                .map(name -> new Group(name, 1, null))
                .toList();
        return new Shop("Test", null, groups, List.of(jobs));
    }

    /** So many jobs that all take the same route over ten machines. */
    public static Shop tenStepFlow(int jobs) {
        Operation[] route = IntStream.range(0, 10)
                .mapToObj(step -> new Operation("M" + step, 5))
                .toArray(Operation[]::new);
        return of(IntStream.rangeClosed(1, jobs)
                .mapToObj(number -> job("J" + number, 99, route))
                .toArray(Job[]::new));
    }

    public static ShopModel model(Job... jobs) {
        return new ShopModel(of(jobs), Conditions.DEFAULT);
    }

    /** Has ties, zero times, revisited groups, parallel machines, releases, weights, and only some times random. */
    public static Shop random(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Group> groups = IntStream.range(0, random.nextInt(1, 5))
                .mapToObj(index -> new Group(
                        "G" + index,
                        random.nextInt(3) == 0 ? random.nextInt(2, 4) : 1,
                        random.nextInt(3) == 0 ? new Breakdowns(random.nextInt(30, 300), random.nextInt(20)) : null))
                .toList();
        List<Job> jobs = IntStream.range(0, random.nextInt(1, 9))
                .mapToObj(index -> randomJob("J" + index, groups, random))
                .toList();
        return new Shop("Random", null, groups, jobs);
    }

    private static Job randomJob(String name, List<Group> groups, SplittableRandom random) {
        List<Operation> operations = new ArrayList<>();
        for (int left = random.nextInt(1, 6); left > 0; left--) {
            double time = 5.0 * random.nextInt(9);
            Double sd = random.nextBoolean() ? null : Double.valueOf(time * random.nextInt(4) / 5);
            operations.add(
                    new Operation(groups.get(random.nextInt(groups.size())).name(), time, sd));
        }
        double release = random.nextInt(3) == 0 ? 5.0 * random.nextInt(12) : 0;
        return new Job(name, release, release + random.nextInt(-10, 200), random.nextInt(1, 4), operations);
    }

    public static ShopModel randomModel(long seed) {
        return new ShopModel(random(seed), randomConditions(seed));
    }

    public static ShopModel randomFactory(long seed) {
        return new ShopModel(Factories.random(seed), randomConditions(seed));
    }

    private static Conditions randomConditions(long seed) {
        SplittableRandom random = new SplittableRandom(~seed);
        return Conditions.DEFAULT
                .with(List.of(Distribution.values()).get(random.nextInt(Distribution.values().length)))
                .with(Factor.CORRELATION, random.nextInt(3) / 2.0)
                .with(Factor.CV, List.of(0.0, 0.01, 0.3, 1.0).get(random.nextInt(4)));
    }
}
