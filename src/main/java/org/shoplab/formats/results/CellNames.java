package org.shoplab.formats.results;

import java.util.StringJoiner;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;

/** Words for a cell's conditions. */
public final class CellNames {
    private CellNames() {}

    /** The distribution, and each factor that is swept or not at its default: "bimodal, due factor 2". */
    public static String of(Experiment experiment, int index) {
        Sweep sweep = experiment.scenario().conditions();
        Conditions cell = experiment.cells().get(index);
        StringJoiner name = new StringJoiner(", ").add(cell.distribution().key());
        cell.factors().forEach((factor, value) -> {
            if (isWorthNaming(sweep, factor)) {
                name.add(factor.words() + " " + Numbers.plain(value));
            }
        });
        return name.toString();
    }

    /** All the cells at once: "lognormal or bimodal; due factor 2 or 2.21". */
    public static String of(Sweep sweep) {
        StringJoiner name = new StringJoiner("; ")
                .add(Words.listed(
                        sweep.distributions().stream().map(Distribution::key).toList(), "or"));
        for (Factor factor : Factor.values()) {
            if (isWorthNaming(sweep, factor)) {
                name.add(factor.words() + " "
                        + Words.listed(
                                sweep.values(factor).stream()
                                        .map(Numbers::plain)
                                        .toList(),
                                "or"));
            }
        }
        return name.toString();
    }

    private static boolean isWorthNaming(Sweep sweep, Factor factor) {
        return !sweep.values(factor).equals(Sweep.DEFAULT.values(factor));
    }
}
