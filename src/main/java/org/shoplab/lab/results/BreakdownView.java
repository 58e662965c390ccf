package org.shoplab.lab.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.statistics.Share;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.lists.Paging;

/** Each measured job's risk and the plant's use, under one policy in one cell. */
public final class BreakdownView {
    private static final int JOBS_ON_A_PAGE = 15;
    private static final double SAFE = 0.95;

    /** A figure that does not apply is empty. */
    public record JobRow(
            String name,
            String due,
            Share onTime,
            String tardiness,
            String tardinessInterval,
            String promise,
            boolean promisesLate) {}

    private final int policy;
    private final PolicySpec spec;
    private final ShopModel model;
    private final boolean isRandom;
    private final Breakdown breakdown;
    private final List<Integer> byRisk;
    private final Paging paging;
    private final RunParameters pages;

    BreakdownView(Results results, int cell, int policy, RunParameters pages) {
        this.pages = pages;
        this.policy = policy;
        spec = results.experiment().scenario().policies().get(policy);
        model = results.experiment().model(cell);
        isRandom = results.experiment().isRandom(cell);
        breakdown = results.breakdown(cell, policy);
        byRisk = IntStream.range(0, breakdown.jobs().size())
                .filter(model::isMeasured)
                .boxed()
                .sorted(Comparator.comparing(
                        breakdown.jobs()::get,
                        Comparator.comparingInt((JobRisk risk) -> risk.onTime().count())
                                .thenComparingDouble(risk -> -risk.tardiness().mean())))
                .toList();
        paging = new Paging(pages.jobs(), JOBS_ON_A_PAGE, byRisk.size());
    }

    public int policy() {
        return policy;
    }

    public PolicySpec spec() {
        return spec;
    }

    public Paging paging() {
        return paging;
    }

    public String sentence() {
        if (byRisk.isEmpty()) {
            return "No job with a due date has work left, so none is at risk.";
        }
        Share worst = breakdown.jobs().get(byRisk.get(0)).onTime();
        if (worst.count() == worst.size()) {
            return "Under %s, no job was late in any replication.".formatted(spec);
        }
        long atRisk = byRisk.stream()
                .map(breakdown.jobs()::get)
                .filter(job -> job.onTime().value() < SAFE)
                .count();
        return "Under %s, %s of the %s %s late in more than 5%% of the replications. The most at risk is %s: on time in %s of %s."
                .formatted(
                        spec,
                        atRisk == 0
                                ? "none"
                                : atRisk > 1 && atRisk == byRisk.size() ? "all" : new Figures(0).of((double) atRisk),
                        Words.count(
                                byRisk.size(), byRisk.size() == breakdown.jobs().size() ? "job" : "open order"),
                        atRisk <= 1 ? "is" : "are",
                        model.layout().job(byRisk.get(0)).name(),
                        new Figures(0).of(worst.count()),
                        new Figures(0).of(worst.size()));
    }

    /** Counts the jobs that are in no measure; empty if there are none. */
    public String leftOut() {
        long done = model.layout().shop().jobs().stream().filter(Job::isDone).count();
        long parts = breakdown.jobs().size() - byRisk.size() - done;
        List<String> kinds = new ArrayList<>();
        if (parts > 0) {
            kinds.add(Words.count(parts, "part") + " with no due date");
        }
        if (done > 0) {
            kinds.add(Words.count(done, "finished job"));
        }
        return kinds.isEmpty() ? "" : "Left out: %s.".formatted(Words.listed(kinds, "and"));
    }

    /** Whether there are enough replications for a promise. */
    public boolean promises() {
        return breakdown.jobs().get(0).promise() != null;
    }

    public List<JobRow> jobs() {
        Figures figures = figuresFor(
                breakdown.jobs().stream().mapToDouble(job -> job.tardiness().mean()));
        TimeLabels times = new TimeLabels(model.clock(), figuresForDueTimes());
        return byRisk.subList(paging.offset(), paging.end()).stream()
                .map(job -> jobRow(job, figures, times))
                .toList();
    }

    /** A due time of 1,250.5 must not read as 1,251. */
    private Figures figuresForDueTimes() {
        double[] dues = byRisk.stream().mapToDouble(model::due).toArray();
        int fewestDecimals = DoubleStream.of(dues).allMatch(due -> due == Math.rint(due)) ? 0 : 1;
        return new Figures(
                Math.max(fewestDecimals, figuresFor(DoubleStream.of(dues)).decimals()));
    }

    private JobRow jobRow(int job, Figures figures, TimeLabels times) {
        JobRisk risk = breakdown.jobs().get(job);
        Double promise = risk.clockPromise().orElse(null);
        return new JobRow(
                model.layout().job(job).name(),
                times.due(model, job),
                risk.onTime(),
                figures.of(risk.tardiness().mean()),
                risk.tardinessInterval()
                        .filter(interval -> isRandom && interval.margin() > 0)
                        .map(interval -> figures.range(interval.low(), interval.high()))
                        .orElse(""),
                promise == null ? "" : times.end(promise),
                promise != null && Ties.tardiness(promise, model.clockDue(job)) > 0);
    }

    public UtilisationView utilisation() {
        return UtilisationView.of(model, breakdown, pages.groups(), pages.crews());
    }

    private static Figures figuresFor(DoubleStream values) {
        return Figures.around(values.map(Math::abs).max().orElse(0));
    }
}
