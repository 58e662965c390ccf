package org.shoplab.formats.results;

import java.util.Comparator;
import java.util.List;
import org.shoplab.engine.comparison.Matchup;
import org.shoplab.engine.experiment.Axis;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.input.Words;

/**
 * What one swept condition changes, with the others held as they are in one cell.
 *
 * @param steps the name of each of its values
 */
public record WhatIf(Axis axis, Matchup matchup, List<String> steps) {
    public static WhatIf along(Axis axis, Results results, int cell, Measure measure) {
        return new WhatIf(axis, Matchup.along(axis, results, cell, measure), CellNames.along(axis));
    }

    /** The swept conditions, from the one that varies fastest. That puts changes to the plant first. */
    public static List<Axis> axesOf(Experiment experiment) {
        return experiment.scenario().conditions().axes().stream()
                .sorted(Comparator.comparingInt(Axis::stride))
                .toList();
    }

    /** The other swept conditions, as they are in the cell: "cv 0.3 and due factor 2". */
    public static String heldBeside(List<Axis> varied, Experiment experiment, int cell) {
        return Words.listed(
                axesOf(experiment).stream()
                        .filter(axis -> !varied.contains(axis))
                        .map(axis -> CellNames.along(axis).get(axis.positionOf(cell)))
                        .toList(),
                "and");
    }

    /** Each value under its best policy, against the first value under its own. */
    public List<String> sentences() {
        return new MatchupVerdict(
                        matchup,
                        matchup.best(),
                        steps.stream().map(step -> "with " + step).toList())
                .sentences();
    }
}
