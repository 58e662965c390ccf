package org.shoplab.lab.platform;

import java.time.Duration;
import java.util.Optional;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.text.ElapsedTime;
import org.shoplab.formats.text.Figures;

/** How much a run may cost, and how much work a team may have queued. Times are estimates for one core. */
public record Limits(Duration runTime, double runBytes, Duration teamTime, int teamRuns) {
    private static final Range AMOUNT = new Range(0.001, 1e6);

    static Limits from(Environment environment) {
        return new Limits(
                hours(environment.number("SHOPLAB_MAX_RUN_HOURS", AMOUNT).orElse(100.0)),
                1e9 * environment.number("SHOPLAB_MAX_RUN_GB", AMOUNT).orElse(10.0),
                hours(environment.number("SHOPLAB_MAX_TEAM_HOURS", AMOUNT).orElse(500.0)),
                environment.whole("SHOPLAB_MAX_TEAM_RUNS", new Range(1, 1e6)).orElse(1000));
    }

    private static Duration hours(double count) {
        return Duration.ofSeconds(Math.round(count * 3600));
    }

    /** Why this may not be run at all, from a lower-case letter on. */
    public Optional<String> excessOf(Experiment experiment) {
        String excess =
                "the run would take about %s, and this lab's limit is %s. Choose fewer replications, cells or policies, or ask the lab's operator to raise %s.";
        if (experiment.roughTime().compareTo(runTime) > 0) {
            return Optional.of(excess.formatted(
                    ElapsedTime.spoken(experiment.roughTime()) + " on one core",
                    ElapsedTime.spoken(runTime),
                    "SHOPLAB_MAX_RUN_HOURS"));
        }
        double bytes = (double) experiment.roughBytes();
        return bytes > runBytes
                ? Optional.of(excess.formatted(
                        Figures.bytes(bytes) + " of storage", Figures.bytes(runBytes), "SHOPLAB_MAX_RUN_GB"))
                : Optional.empty();
    }

    /** Why a team with these unfinished runs must wait before it adds this one. A team that has none never must. */
    public Optional<String> excessOfQueue(int runs, Duration left, Experiment experiment) {
        String advice = " Wait for some to end, or cancel some.";
        if (runs >= teamRuns) {
            return Optional.of(
                    "The team has %s, which is this lab's limit.".formatted(Words.count(runs, "unfinished run"))
                            + advice);
        }
        return runs > 0 && left.plus(experiment.roughTime()).compareTo(teamTime) > 0
                ? Optional.of(
                        "The team's unfinished runs have about %s of work left for one core. This one would add %s, and this lab's limit is %s."
                                        .formatted(
                                                ElapsedTime.spoken(left),
                                                ElapsedTime.spoken(experiment.roughTime()),
                                                ElapsedTime.spoken(teamTime))
                                + advice)
                : Optional.empty();
    }
}
