package org.shoplab.engine.comparison;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Contrast;
import org.shoplab.engine.statistics.Share;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * The jobs whose expected tardiness falls most and rises most from a baseline to another side. Jobs are known by name,
 * and a job that is in no measure counts as absent.
 *
 * @param unmatched how many jobs only one of the two has
 */
public record JobShifts(List<Shift> gains, List<Shift> losses, int unmatched) {
    private static final int MOST_SHOWN = 5;

    /** One job. Its p-value allows for its having been picked from all the jobs. */
    public record Shift(String job, Lateness before, Lateness after, Contrast change) {}

    /** How often a job is on time on one side, and its expected tardiness. */
    public record Lateness(Share onTime, double tardiness) {}

    private record Twins(int before, int after, double change) {}

    /** One policy on one side. */
    private record Player(Side side, int policy, ShopModel model, List<Lateness> jobs) {
        static Player of(Side side, int policy) {
            List<JobRisk> risks = side.results().breakdown(side.cell(), policy).jobs();
            double[] tardiness = side.expectedTardiness(policy, risks);
            return new Player(
                    side,
                    policy,
                    side.experiment().model(side.cell()),
                    IntStream.range(0, risks.size())
                            .mapToObj(job -> new Lateness(risks.get(job).onTime(), tardiness[job]))
                            .toList());
        }

        int[] measuredJobs() {
            return IntStream.range(0, jobs.size()).filter(model::isMeasured).toArray();
        }

        String name(int job) {
            return model.layout().job(job).name();
        }

        double[] tardiness(int job) {
            return Arrays.stream(side.results()
                            .clockCompletions(side.cell(), policy, job, 1)
                            .get(0))
                    .map(completion -> side.tardiness(model, job, completion))
                    .toArray();
        }
    }

    /** Absent unless the baseline and this side both have the line's policy, in the same unit of time. */
    public static Optional<JobShifts> of(Matchup matchup, Matchup.Line line, int side) {
        IntFunction<Optional<Player>> player = index -> line.entries()
                .get(index)
                .map(entry -> Player.of(matchup.sides().get(index).orElseThrow(), entry.policy()));
        return player.apply(0)
                .flatMap(before -> player.apply(side)
                        .filter(after -> after.side.sharesAUnitWith(before.side))
                        .map(after -> between(before, after)));
    }

    private static JobShifts between(Player before, Player after) {
        List<Twins> twins = twins(before, after);
        BiFunction<double[], double[], Contrast> subtraction = after.side.against(before.side);
        IntFunction<List<Shift>> most = sign -> twins.stream()
                .filter(job -> sign * job.change > Ties.TOLERANCE)
                .sorted(Comparator.comparingDouble(job -> -sign * job.change))
                .limit(MOST_SHOWN)
                .map(job -> {
                    Contrast alone = subtraction.apply(after.tardiness(job.after), before.tardiness(job.before));
                    return new Shift(
                            before.name(job.before),
                            before.jobs.get(job.before),
                            after.jobs.get(job.after),
                            new Contrast(alone.mean(), alone.interval(), Math.min(1, alone.p() * twins.size())));
                })
                // Paired runs of unequal length are compared on their common replications, which may say otherwise.
                .filter(shift -> sign * shift.change.mean() > Ties.TOLERANCE)
                .sorted(Comparator.comparingDouble(shift -> -sign * shift.change.mean()))
                .toList();
        return new JobShifts(
                most.apply(-1),
                most.apply(1),
                before.measuredJobs().length + after.measuredJobs().length - 2 * twins.size());
    }

    private static List<Twins> twins(Player before, Player after) {
        Map<String, Integer> positions = new HashMap<>();
        for (int job : after.measuredJobs()) {
            positions.put(after.name(job), job);
        }
        List<Twins> twins = new ArrayList<>();
        for (int job : before.measuredJobs()) {
            Integer twin = positions.get(before.name(job));
            if (twin != null) {
                twins.add(new Twins(job, twin, after.jobs.get(twin).tardiness - before.jobs.get(job).tardiness));
            }
        }
        return twins;
    }
}
