package org.shoplab.lab.shops;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.formats.plans.DispatchList;
import org.shoplab.lab.charts.GanttChart;
import org.shoplab.lab.charts.GanttWindow;
import org.shoplab.lab.charts.WindowQuery;
import org.shoplab.lab.lists.Paging;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;
import org.shoplab.lab.web.Link;

/** The ATC plan of a shop and its best and worst case, under conditions that the reader may change. */
public final class PlanView {
    /** The distribution and the correlation do not matter: both cases depend only on means and variances. */
    private static final List<Factor> FACTORS = List.of(Factor.DUE_FACTOR, Factor.REPAIR_FACTOR, Factor.CV);

    private static final String WHOLE_PLAN = "plan";

    private final SavedShop saved;
    private final FormValues form;
    private final @Nullable PlanAnalysis analysis;
    private final @Nullable GanttWindow window;

    PlanView(SavedShop saved, Map<String, List<String>> query, WindowQuery part, RecentBounds recent) {
        this.saved = saved;
        form = new FormValues(query);
        Conditions conditions = readConditions(saved, form);
        RecentBounds.Key key = new RecentBounds.Key(saved.id(), saved.about().version(), conditions);
        analysis = form.hasErrors()
                ? null
                : form.check(
                                WHOLE_PLAN,
                                () -> PlanAnalysis.of(
                                        new ShopModel(saved.shop(), conditions), work -> recent.get(key, work)))
                        .orElse(null);
        window = analysis == null
                ? null
                : new GanttWindow(List.of(analysis.schedule()), new Paging(1, 1, 1), part, link());
    }

    /** An empty field has to stay in the address, or it would get its suggested value back. */
    private Link link() {
        Map<String, String> typed = new LinkedHashMap<>();
        FACTORS.forEach(factor -> typed.put(factor.key(), form.text(factor.key())));
        return new Link("/shops/%s/plan".formatted(saved.id()), typed);
    }

    /** The plan that the page shows for this query. */
    static DispatchList dispatchList(SavedShop saved, Map<String, List<String>> query) {
        FormValues form = new FormValues(query);
        Conditions conditions = readConditions(saved, form);
        form.firstError().ifPresent(error -> {
            throw new InputException(error);
        });
        ShopModel model = new ShopModel(saved.shop(), conditions);
        return new DispatchList("ATC plan", model, InitialPlan.of(model));
    }

    private static Conditions readConditions(SavedShop saved, FormValues form) {
        Sweep suggested = Suggestion.conditionsFor(saved.shop());
        Map<Variable, Double> values = new HashMap<>();
        for (Factor factor : FACTORS) {
            if (!form.has(factor.key())) {
                form.set(
                        factor.key(),
                        suggested.values(factor).stream().map(Numbers::plain).toList());
            }
            if (!form.text(factor.key()).isBlank()) {
                form.readNumber(factor.key(), factor::parse).ifPresent(value -> values.put(factor, value));
            }
        }
        return new Conditions(Conditions.DEFAULT.distribution(), values);
    }

    public SavedShop saved() {
        return saved;
    }

    public List<Field> fields() {
        return FACTORS.stream()
                .map(factor -> form.field(factor.key(), factor.label(), factor.help()))
                .toList();
    }

    public String downloadUrl(String format) {
        return link().under("/shops/%s/plan.%s".formatted(saved.id(), format)).toString();
    }

    public String note() {
        return Suggestion.noteFor(saved.shop());
    }

    public @Nullable String error() {
        return form.error(WHOLE_PLAN);
    }

    /** Of a page that has an analysis, as are the next three. */
    public GanttWindow window() {
        return requireNonNull(window);
    }

    public GanttChart chart() {
        return window().chart(operation -> 0);
    }

    public Paging jobPaging() {
        return window().pageOfJobs(GanttWindow.jobNames(
                requireNonNull(analysis).schedule().model().layout()));
    }

    /** Their numbers. */
    public List<Integer> jobsShown() {
        Paging paging = jobPaging();
        return IntStream.range(paging.offset(), paging.end()).boxed().toList();
    }

    public @Nullable PlanAnalysis analysis() {
        return analysis;
    }
}
