package org.shoplab.lab.shops;

import java.util.List;
import java.util.Set;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.engine.uncertainty.Variable;

/** Conditions to offer for a shop whose file, like most benchmarks, has no due dates or nothing random. */
public final class Suggestion {
    private static final double DUE_FACTOR = 1.5;
    private static final double CV = 0.3;

    private Suggestion() {}

    public static Sweep conditionsFor(Shop shop) {
        Sweep sweep = shop.hasDueDates() ? Sweep.DEFAULT : Sweep.DEFAULT.with(Factor.DUE_FACTOR, List.of(DUE_FACTOR));
        return ShopModel.isRandom(new Layout(shop), Conditions.DEFAULT) ? sweep : sweep.with(Factor.CV, List.of(CV));
    }

    /** Owns up to each value that did not come from the user; empty if there is none. */
    public static String noteFor(Shop shop) {
        Set<Variable> suggested = conditionsFor(shop).factors().keySet();
        int undated = shop.jobsLackingADueDate().size();
        boolean partlyDated = undated > 0 && shop.jobs().stream().anyMatch(job -> job.due() != null);
        String datesLacking =
                partlyDated ? Words.count(undated, "job") + " with no due date" : "no due dates of its own";
        List<String> lacks = suggested.stream()
                .map(factor -> factor == Factor.CV ? "nothing random" : datesLacking)
                .toList();
        List<String> values = suggested.stream()
                .map(factor -> factor == Factor.CV ? "a cv of " + CV : "a due factor of " + DUE_FACTOR)
                .toList();
        return lacks.isEmpty()
                ? ""
                : "This shop has %s, so we suggest %s to start with.%s"
                        .formatted(
                                Words.listed(lacks, "and"),
                                Words.listed(values, "and"),
                                partlyDated ? " A due factor replaces the due dates of the other jobs too." : "");
    }
}
