package org.shoplab.formats.results;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Variable;
import org.shoplab.formats.sheets.SheetWriter;
import org.shoplab.formats.sheets.Value;

/** Streams results as a table for a spreadsheet. */
public final class ResultSheets {
    private ResultSheets() {}

    /** With the cell's conditions on every row. */
    public static void write(Results results, Detail detail, SheetWriter out) throws IOException {
        ResultRows rows = new ResultRows(results, detail, Value::of);
        List<Variable> factors = results.experiment().scenario().conditions().variables();
        out.startTable(
                "Results",
                Stream.of(
                                Stream.of("cell", "distribution"),
                                factors.stream().map(Variable::key),
                                rows.header().stream())
                        .flatMap(names -> names)
                        .toList());
        List<Conditions> cells = results.experiment().cells();
        for (int cell = 0; cell < cells.size(); cell++) {
            List<Value> conditions = new ArrayList<>(List.of(
                    Value.of(cell + 1), Value.of(cells.get(cell).distribution().key())));
            for (Variable factor : factors) {
                conditions.add(Value.of(cells.get(cell).factors().get(factor)));
            }
            rows.write(
                    cell,
                    row -> out.row(
                            Stream.concat(conditions.stream(), row.stream()).toList()));
        }
    }

    /** One replication, with a schedule for each policy. */
    public static void writeSchedules(Experiment experiment, int replication, List<Schedule> schedules, SheetWriter out)
            throws IOException {
        ScheduleRows rows = new ScheduleRows(experiment.shop(), Value::of);
        out.startTable("Schedule", rows.header());
        for (int policy = 0; policy < schedules.size(); policy++) {
            rows.write(experiment.scenario().policies().get(policy), replication, schedules.get(policy), out::row);
        }
    }
}
