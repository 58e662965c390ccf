package org.shoplab.lab.shops;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.results.BoundsOutput;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;
import org.shoplab.lab.web.Deadline;

/**
 * The ATC plan of a shop with its best and worst case.
 *
 * @param worstCase absent, here and for each job, if it would take longer than a page should wait
 */
public record PlanAnalysis(
        String sentence,
        Schedule schedule,
        TimeLabels times,
        List<JobRow> jobs,
        double bestCase,
        @Nullable Double worstCase) {
    /** Past this, trying for the worst case would only make every visit wait for the deadline. */
    private static final long MOST_JOBS_TIMES_OPERATIONS = 1_000_000;

    /** A job under the plan. One that is in no measure has no due time, and both its cases are 0. */
    public record JobRow(
            String name,
            @Nullable Double due,
            double completion,
            double bestCase,
            @Nullable Double worstCase) {}

    static PlanAnalysis of(ShopModel model) {
        return of(model, Supplier::get);
    }

    /** The memory is given the work of finding the bounds, and may answer without doing it. */
    static PlanAnalysis of(ShopModel model, Function<Supplier<Bounds>, Bounds> memory) {
        Shop shop = model.layout().shop();
        StopSignal deadline = Deadline.forAPage();
        Schedule schedule = inTime(() -> InitialPlan.schedule(model, deadline))
                .orElseThrow(() -> new InputException("the plan of this shop takes longer than a page should wait."));
        Optional<Bounds> bounds = (long) shop.jobs().size() * shop.operationCount() > MOST_JOBS_TIMES_OPERATIONS
                ? Optional.empty()
                : inTime(() -> memory.apply(() -> Bounds.of(model, Plan.of(schedule), deadline)));
        // A score leaves out pauses that the schedule has, and the table must agree with the sentence.
        Optional<Bounds> scores = bounds.filter(known -> !model.compiled().hasTrueBounds());
        List<JobRow> jobs = IntStream.range(0, shop.jobs().size())
                .mapToObj(job -> new JobRow(
                        shop.jobs().get(job).name(),
                        model.isMeasured(job) ? model.due(job) : null,
                        schedule.completion(job),
                        scores.map(known -> known.jobs().get(job).bestCase()).orElse(schedule.tardiness(job)),
                        bounds.map(known -> known.jobs().get(job).worstCase()).orElse(null)))
                .toList();
        return new PlanAnalysis(
                bounds.map(known -> BoundsOutput.sentence(known, model.compiled()))
                        .orElse(
                                "The worst case of this shop takes too long for a page. Download the shop, and run \"shoplab bounds\" on the file."),
                schedule,
                TimeLabels.forTimesIn(schedule),
                jobs,
                scores.map(Bounds::bestCase).orElse(schedule.weightedTardiness()),
                bounds.map(Bounds::worstCase).orElse(null));
    }

    /** Whether the best and worst case only compare plans, and bound nothing. */
    public boolean hasScores() {
        return !schedule.model().compiled().hasTrueBounds();
    }

    public boolean hasWorkLeft() {
        return schedule.model().layout().undoneOperations().findAny().isPresent();
    }

    public String due(int job) {
        return times.due(schedule.model(), job);
    }

    public String finish(int job) {
        return schedule.model().layout().job(job).isDone() ? "done" : times.end(schedule.clockCompletion(job));
    }

    public Figures figures() {
        return times.figures();
    }

    private static <T> Optional<T> inTime(Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (CancellationException tooSlow) {
            return Optional.empty();
        }
    }
}
