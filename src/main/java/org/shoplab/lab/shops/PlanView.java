package org.shoplab.lab.shops;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The ATC plan of a shop and its bounds, under conditions that the reader may change. */
public final class PlanView {
    /** The distribution and the correlation do not matter: the bounds hold for all of them. */
    private static final List<Factor> FACTORS = List.of(Factor.DUE_FACTOR, Factor.REPAIR_FACTOR, Factor.CV);

    private static final String WHOLE_PLAN = "plan";

    private final SavedShop saved;
    private final FormValues form;
    private final @Nullable PlanAnalysis analysis;

    PlanView(SavedShop saved, Map<String, List<String>> query) {
        this.saved = saved;
        form = new FormValues(query);
        Conditions conditions = readConditions();
        analysis = form.hasErrors()
                ? null
                : form.check(WHOLE_PLAN, () -> PlanAnalysis.of(new ShopModel(saved.shop(), conditions)))
                        .orElse(null);
    }

    private Conditions readConditions() {
        Sweep suggested = Suggestion.conditionsFor(saved.shop());
        Map<Variable, Double> values = new HashMap<>();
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

    public @Nullable PlanAnalysis analysis() {
        return analysis;
    }
}
