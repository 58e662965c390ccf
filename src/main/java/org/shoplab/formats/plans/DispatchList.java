package org.shoplab.formats.plans;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.results.ScheduleDates;
import org.shoplab.formats.sheets.CellText;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.sheets.SheetWriter;
import org.shoplab.formats.sheets.Value;

/** A plan as the shop floor wants it: each machine's operations in order, with their times if all goes as expected. */
public record DispatchList(String name, ShopModel model, Plan plan) {
    static final String GROUP = "group";
    static final String MACHINE = "machine";
    static final String POSITION = "position";
    static final String JOB = "job";
    static final String OPERATION = "operation";

    /** JSON is the plan document, which has no times. Each format reads back as the same plan. */
    public void write(FileFormat format, OutputStream out) throws IOException {
        format.write(
                out,
                text -> text.write(PlanDocument.write(NamedPlan.of(NamedPlan.nameFrom(name), plan, model.layout()))),
                this::writeTable);
    }

    private void writeTable(SheetWriter out) throws IOException {
        Layout layout = model.layout();
        Schedule timetable = StartingPlan.timetable(model, plan);
        ScheduleDates dates = new ScheduleDates(layout.shop().timeline());
        List<String> header = new ArrayList<>(List.of(GROUP, MACHINE, POSITION, JOB, OPERATION, "start", "end"));
        header.addAll(dates.header());
        out.startTable("Dispatch list", header);
        for (int machine = 0; machine < layout.machineCount(); machine++) {
            int position = 0;
            for (int operation : plan.sequence(machine).toArray()) {
                List<Value> row = new ArrayList<>(List.of(
                        CellText.exactly(layout.operation(operation).group()),
                        Value.of(layout.machineNumber(machine)),
                        Value.of(++position),
                        CellText.exactly(layout.job(layout.jobOf(operation)).name()),
                        Value.of(layout.step(operation)),
                        Value.of(Numbers.tidied(timetable.start(operation))),
                        Value.of(Numbers.tidied(timetable.end(operation)))));
                row.addAll(dates.of(timetable.start(operation), timetable.end(operation)));
                out.row(row);
            }
        }
    }
}
