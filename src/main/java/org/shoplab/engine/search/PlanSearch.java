package org.shoplab.engine.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Dice;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Searches for the plan with the least mean weighted tardiness. Annealing alone sticks with its first choice of which
 * jobs to let run late, so there is a population: a child takes some jobs' keys from each parent, and is then annealed.
 */
public final class PlanSearch {
    private static final int CHILDREN_FOR_A_MEMBER = 60;
    private static final double FOUNDING_TEMPERATURE = 4;
    private static final double CHILD_TEMPERATURE = 0.8;
    private static final double SHARE_FROM_SECOND_PARENT = 0.3;
    private static final double CHANCE_TO_BLEND = 0.3;

    /** A child this near to a member, in average operation times, can replace only that one. It shrinks to keep variety early and to converge late. */
    private static final double FIRST_NEARNESS = 0.7;

    private static final double LAST_NEARNESS = 0.02;

    private final ShopModel model;
    private final Layout layout;
    private final Dice dice = Dice.forSearch();
    private final @Nullable SampledDays days;
    private final Annealer annealer;
    private final List<Candidate> population = new ArrayList<>();

    private PlanSearch(ShopModel model, int samples, StopSignal stop) {
        this.model = model;
        layout = model.layout();
        days = samples == 0 ? null : new SampledDays(model, samples);
        annealer = new Annealer(model, days, dice, stop);
    }

    /**
     * The result is never worse on the samples than the plan that it starts from.
     *
     * @param start a schedule under mean durations
     * @param samples 0 to judge by mean durations
     * @param tries about how many plans to judge
     */
    public static Plan improve(Schedule start, int samples, int tries, StopSignal stop) {
        PlanSearch search = new PlanSearch(start.model(), samples, stop);
        Candidate given = search.candidateOf(start);
        int generations = (int) Math.ceil(Math.sqrt(tries));
        int movesEach = tries / generations;
        int founders = Math.max(1, generations / CHILDREN_FOR_A_MEMBER);
        for (int founder = 0; founder < founders; founder++) {
            search.found(given, movesEach);
        }
        for (int child = founders; child < generations && search.best().cost > 0; child++) {
            search.breed(movesEach, FIRST_NEARNESS * (generations - child) / generations + LAST_NEARNESS);
        }
        return search.best().cost < given.cost ? search.best().toPlan(start.model()) : Plan.of(start);
    }

    private Candidate candidateOf(Schedule schedule) {
        Candidate candidate = new Candidate(layout.operationCount());
        Arrays.setAll(candidate.order, schedule::startedAt);
        Arrays.setAll(candidate.key, schedule::start);
        Arrays.setAll(candidate.machine, schedule::machine);
        candidate.cost = days == null ? schedule.weightedTardiness() : days.judge(candidate);
        return candidate;
    }

    private void found(Candidate origin, int moves) {
        Candidate founder = new Candidate(layout.operationCount());
        founder.copyKeys(origin);
        annealer.improve(founder, moves, FOUNDING_TEMPERATURE);
        population.add(founder);
    }

    private void breed(int moves, double nearness) {
        int first = dice.below(population.size());
        int second = (first + 1 + dice.below(population.size() - 1)) % population.size();
        Candidate child = cross(population.get(first), population.get(second));
        annealer.improve(child, moves, CHILD_TEMPERATURE);
        Candidate nearest = Collections.min(population, Comparator.comparingDouble(child::distanceTo));
        Candidate rival = child.distanceTo(nearest) < nearness * model.typicalTime()
                ? nearest
                : Collections.max(population, Comparator.comparingDouble(member -> member.cost));
        if (child.cost < rival.cost) {
            rival.copyFrom(child);
        }
    }

    private Candidate cross(Candidate one, Candidate other) {
        Candidate child = new Candidate(layout.operationCount());
        child.copyKeys(one);
        boolean blends = dice.chance(CHANCE_TO_BLEND);
        for (int job = 0; job < layout.jobCount(); job++) {
            double share = blends ? 0.5 : dice.chance(SHARE_FROM_SECOND_PARENT) ? 1 : 0;
            for (int operation = layout.firstOperation(job); operation <= layout.lastOperation(job); operation++) {
                child.key[operation] = (1 - share) * one.key[operation] + share * other.key[operation];
            }
        }
        return child;
    }

    private Candidate best() {
        return Collections.min(population, Comparator.comparingDouble(member -> member.cost));
    }
}
