package org.shoplab.formats.results;

import java.util.List;
import java.util.function.DoubleFunction;
import org.shoplab.engine.experiment.Results;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;

/** A row for each job, group or crew. JSON takes the same names for its fields. */
interface BreakdownRows {
    static BreakdownRows of(Results results, Detail detail, DoubleFunction<Value> figures) {
        return detail == Detail.JOBS
                ? new JobRows(results, figures)
                : new UseRows(results, detail == Detail.CREWS, figures);
    }

    List<String> header();

    Iterable<List<Value>> of(int cell, int policy);

    /** A table that is rounded to suit its times would leave nothing of a share. */
    static Value share(double share, DoubleFunction<Value> figures) {
        Value figure = figures.apply(share);
        return figure.type() == Value.Type.NUMBER ? figure : Value.of(Figures.percent(share));
    }
}
