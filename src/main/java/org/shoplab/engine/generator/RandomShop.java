package org.shoplab.engine.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.apache.commons.math3.random.MersenneTwister;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.util.FastMath;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.math3.util.Precision;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

/** Draws a shop. The same numbers and seed give the same one on every host. */
public final class RandomShop {
    private final Map<Knob, Double> knobs;
    private final RandomGenerator random;
    private final List<Group> groups;

    private RandomShop(Map<Knob, Double> knobs, long seed) {
        this.knobs = knobs;
        random = new MersenneTwister(seed);
        groups = IntStream.rangeClosed(1, whole(Knob.GROUPS))
                .mapToObj(number -> new Group("M" + number, whole(Knob.MACHINES), null))
                .toList();
    }

    /** A knob that is left out has its default. */
    public static Shop of(Map<Knob, Double> knobs, long seed) {
        RandomShop draw = new RandomShop(knobs, seed);
        return new Shop("Random shop " + seed, Unit.MINUTES.label(), draw.groups, draw.jobs());
    }

    private List<Job> jobs() {
        long most = (long) whole(Knob.JOBS) * whole(Knob.OPERATIONS);
        if (most > Shop.MOST_OPERATIONS) {
            throw new InputException("this could make %s, and the limit is %s. Ask for fewer jobs or operations."
                    .formatted(Words.count(most, "operation"), Words.count(Shop.MOST_OPERATIONS, "operation")));
        }
        List<Job> jobs = new ArrayList<>();
        int[] order = MathArrays.natural(groups.size());
        double release = 0;
        while (jobs.size() < whole(Knob.JOBS)) {
            List<Operation> route = route(order);
            double work = route.stream().mapToDouble(Operation::time).sum();
            double due = Math.rint(release + value(Knob.DUE_FACTOR) * work);
            jobs.add(new Job("J" + (jobs.size() + 1), Math.rint(release), due, 1, route));
            release -= value(Knob.INTERVAL) * FastMath.log(1 - random.nextDouble());
        }
        return jobs;
    }

    /** A job returns to a group only after it has been to all. */
    private List<Operation> route(int[] order) {
        int most = whole(Knob.OPERATIONS);
        int length = most - random.nextInt(most / 2 + 1);
        List<Operation> route = new ArrayList<>();
        for (int step = 0; step < length; step++) {
            int position = step % order.length;
            int drawn = position + random.nextInt(order.length - position);
            int group = order[drawn];
            order[drawn] = order[position];
            order[position] = group;
            double time = 1 + random.nextInt(2 * whole(Knob.TIME) - 1);
            Double sd = value(Knob.CV) == 0 ? null : Double.valueOf(Precision.round(value(Knob.CV) * time, 6));
            route.add(new Operation(groups.get(group).name(), time, sd));
        }
        return route;
    }

    private double value(Knob knob) {
        return knobs.getOrDefault(knob, knob.defaultValue());
    }

    private int whole(Knob knob) {
        return (int) value(knob);
    }
}
