package org.shoplab.lab.shops;

import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.plan.Bounds;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.results.BoundsOutput;
import org.shoplab.formats.text.Figures;
import org.shoplab.lab.charts.GanttChart;
import org.shoplab.lab.web.Deadline;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The ATC plan of a shop and its bounds, under conditions that the reader may change. */
public final class PlanView {
    /** The distribution and the correlation do not matter: the bounds hold for all of them. */
    private static final List<Factor> FACTORS = List.of(Factor.DUE_FACTOR, Factor.REPAIR_FACTOR, Factor.CV);

    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final String WHOLE_PLAN = "plan";

    /** A job under the plan. */
    public record JobRow(String name, double due, double completion, double bestCase, double worstCase) {}

    /** The plan, once it could be worked out. */
    public record Analysis(String sentence, GanttChart chart, List<JobRow> jobs, Bounds bounds, Figures figures) {}

    private final SavedShop saved;
    private final FormValues form;
    private final @Nullable Analysis analysis;

    PlanView(SavedShop saved, Map<String, List<String>> query) {
        this.saved = saved;
        form = new FormValues(query);
        Conditions conditions = readConditions();
        analysis = form.hasErrors()
                ? null
                : form.check(WHOLE_PLAN, () -> analyse(saved.shop(), conditions))
                        .orElse(null);
    }

    private Conditions readConditions() {
        Sweep suggested = Suggestion.conditionsFor(saved.shop());
        Map<Factor, Double> values = new EnumMap<>(Factor.class);
        for (Factor factor : FACTORS) {
            if (!form.has(factor.key())) {
                form.set(
                        factor.key(),
                        suggested.values(factor).stream().map(Numbers::plain).toList());
            }
            if (!form.text(factor.key()).isBlank()) {
                form.read(factor.key(), factor::parse).ifPresent(value -> values.put(factor, value));
            }
        }
        return new Conditions(Conditions.DEFAULT.distribution(), values);
    }

    private static Analysis analyse(Shop shop, Conditions conditions) {
        ShopModel model = new ShopModel(shop, conditions);
        StopSignal deadline = Deadline.after(PATIENCE);
        try {
            Schedule schedule = InitialPlan.schedule(model, deadline);
            Bounds bounds = Bounds.of(model, Plan.of(schedule), deadline);
            List<JobRow> jobs = new ArrayList<>();
            for (Bounds.JobBounds job : bounds.jobs()) {
                jobs.add(new JobRow(
                        job.job(),
                        model.due(jobs.size()),
                        schedule.completion(jobs.size()),
                        job.bestCase(),
                        job.worstCase()));
            }
            return new Analysis(
                    BoundsOutput.sentence(bounds, shop),
                    GanttChart.of(List.of(schedule), operation -> 0),
                    jobs,
                    bounds,
                    Figures.around(schedule.makespan() / 10));
        } catch (CancellationException tooSlow) {
            throw new InputException(
                    "the bounds of this shop take longer than a page should wait. Download it, and run \"shoplab bounds\" on the file.");
        }
    }

    public SavedShop saved() {
        return saved;
    }

    public List<Field> fields() {
        return FACTORS.stream()
                .map(factor -> form.field(factor.key(), factor.label(), factor.help()))
                .toList();
    }

    public String note() {
        return Suggestion.noteFor(saved.shop());
    }

    public @Nullable String error() {
        return form.error(WHOLE_PLAN);
    }

    public @Nullable Analysis analysis() {
        return analysis;
    }
}
