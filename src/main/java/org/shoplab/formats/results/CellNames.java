package org.shoplab.formats.results;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.shoplab.engine.comparison.CellKey;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Sweep;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.GroupFactor;
import org.shoplab.engine.uncertainty.GroupSetting;
import org.shoplab.engine.uncertainty.Variable;

/** Words for a cell's conditions. */
public final class CellNames {
    private CellNames() {}

    /** The distribution, and each factor that is swept or not at its default: "bimodal, due factor 2". */
    public static String of(Experiment experiment, int index) {
        return of(experiment.scenario().conditions(), experiment.cells().get(index));
    }

    public static String of(Sweep sweep, Conditions cell) {
        StringJoiner name = new StringJoiner(", ").add(cell.distribution().key());
        cell.factors().forEach((factor, value) -> {
            if (isWorthNaming(sweep, factor)) {
                name.add(of(factor, Numbers.plain(value)));
            }
        });
        return name.toString();
    }

    /** Empty where no run sweeps anything. */
    public static String of(CellKey cell) {
        return Stream.concat(
                        Stream.ofNullable(cell.distribution()).map(Distribution::key),
                        cell.factors().entrySet().stream()
                                .map(factor -> of(factor.getKey(), Numbers.plain(factor.getValue()))))
                .collect(joining(", "));
    }

    /** All the cells at once: "lognormal or bimodal; due factor 2 or 2.21". */
    public static String of(Sweep sweep) {
        StringJoiner name = new StringJoiner("; ")
                .add(Words.listed(
                        sweep.distributions().stream().map(Distribution::key).toList(), "or"));
        for (Variable factor : sweep.variables()) {
            if (isWorthNaming(sweep, factor)) {
                name.add(of(
                        factor,
                        Words.listed(
                                sweep.values(factor).stream()
                                        .map(Numbers::plain)
                                        .toList(),
                                "or")));
            }
        }
        return name.toString();
    }

    /** Each value of a swept condition: "1 Hobber machine", "2 Hobber machines". */
    public static List<String> along(Axis axis) {
        Variable factor = axis.variable();
        return axis.values().stream()
                .map(value -> factor == null ? value + " times" : of(factor, value))
                .toList();
    }

    private static String of(Variable factor, String value) {
        return factor instanceof GroupFactor named && named.setting() == GroupSetting.MACHINES
                ? "%s %s machine%s".formatted(value, named.group(), value.equals("1") ? "" : "s")
                : factor.words() + " " + value;
    }

    private static boolean isWorthNaming(Sweep sweep, Variable factor) {
        return !sweep.values(factor).equals(Sweep.DEFAULT.values(factor));
    }
}
