package org.shoplab.engine.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Layout;

/** A user's own plan, by the names of groups and jobs, so that it can be held against any version of a shop. */
public record NamedPlan(String name, List<Sequence> sequences) {
    /** These part a policy's parameters. */
    private static final Pattern RESERVED = Pattern.compile("[(),=]");

    private static final int LONGEST_NAME = 60;

    /** One machine's operations in order. Machines count from 1 within their group. */
    public record Sequence(String group, int machine, List<Step> steps) {}

    /**
     * Operations count from 1 within their job.
     *
     * @param load steps in a row that have the same number are one load, and the first is its leader
     */
    public record Step(String job, int operation, @Nullable Integer load) {
        public Step(String job, int operation) {
            this(job, operation, null);
        }
    }

    public NamedPlan {
        checkName(name);
        sequences = List.copyOf(sequences);
    }

    public static String checkName(String name) {
        if (!nameFrom(Names.check("the plan's name", name)).equals(name)) {
            throw new InputException(
                    "the plan's name %s cannot stand in a policy. Use at most %s characters, with no comma, parenthesis or equals sign, and no space at either end."
                            .formatted(Words.quoted(name), LONGEST_NAME));
        }
        return name;
    }

    /** The nearest name that a plan may have. */
    public static String nameFrom(String title) {
        String plain =
                RESERVED.matcher(title).replaceAll(" ").replaceAll(" +", " ").strip();
        int length = Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length()));
        return plain.isEmpty()
                ? "plan"
                : plain.substring(0, plain.offsetByCodePoints(0, length)).strip();
    }

    /** Machines with no work are left out. */
    public static NamedPlan of(String name, Plan plan, Layout layout) {
        List<Sequence> sequences = new ArrayList<>();
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            List<Step> steps = stepsOn(machine, plan, layout);
            if (!steps.isEmpty()) {
                sequences.add(new Sequence(
                        layout.group(layout.groupOfMachine(machine)).name(), layout.machineNumber(machine), steps));
            }
        }
        return new NamedPlan(name, sequences);
    }

    /** The loads of a batch machine are numbered from 1. */
    private static List<Step> stepsOn(int machine, Plan plan, Layout layout) {
        boolean hasLoads = layout.group(layout.groupOfMachine(machine)).batch() != null;
        int[] leaders = plan.sequence(machine).toArray();
        return IntStream.range(0, leaders.length)
                .boxed()
                .flatMap(index -> plan.members(leaders[index])
                        .mapToObj(operation -> new Step(
                                layout.job(layout.jobOf(operation)).name(),
                                layout.step(operation),
                                hasLoads ? Integer.valueOf(index + 1) : null)))
                .toList();
    }

    /** Refuses a shop that it does not cover exactly, or on which it would deadlock. */
    public Plan on(Layout layout) {
        return InputException.within("plan " + Words.quoted(name), () -> {
            PlanBuilder plan = new PlanBuilder(layout);
            for (Sequence sequence : sequences) {
                int machine = plan.newSequence(sequence.group, sequence.machine);
                sequence.steps.forEach(step -> plan.add(machine, step));
            }
            return plan.build();
        });
    }
}
