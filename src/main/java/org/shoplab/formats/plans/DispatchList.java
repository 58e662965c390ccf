package org.shoplab.formats.plans;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.StartingPlan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.documents.PlanDocument;
import org.shoplab.formats.results.ScheduleColumns;
import org.shoplab.formats.results.ScheduledOperation;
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
    static final String LOAD = "load";

    /** JSON is the plan document, which has no times. Each format reads back as the same plan. */
    public void write(FileFormat format, OutputStream out) throws IOException {
        format.write(
                out,
                text -> text.write(PlanDocument.write(NamedPlan.of(NamedPlan.nameFrom(name), plan, model.layout()))),
                tables -> new Table(StartingPlan.timetable(model, plan), plan, tables).write());
    }

    private static final class Table {
        private final Schedule timetable;
        private final Plan plan;
        private final SheetWriter out;
        private final Layout layout;
        private final ScheduleColumns further;
        private final boolean hasLoads;
        private final List<FactoryColumn> labels;

        Table(Schedule timetable, Plan plan, SheetWriter out) {
            this.timetable = timetable;
            this.plan = plan;
            this.out = out;
            layout = timetable.model().layout();
            further = ScheduleColumns.of(layout.shop());
            hasLoads = layout.shop().groups().stream().anyMatch(group -> group.batch() != null);
            labels = FactoryColumn.usedIn(timetable);
        }

        void write() throws IOException {
            List<String> header = new ArrayList<>(List.of(GROUP, MACHINE, POSITION, JOB, OPERATION, "start", "end"));
            header.addAll(further.header());
            if (hasLoads) {
                header.add(LOAD);
            }
            labels.forEach(column -> header.add(column.heading()));
            out.startTable("Dispatch list", header);
            for (int machine = 0; machine < layout.machineCount(); machine++) {
                int position = 0;
                int load = 0;
                for (int leader : sequenceOf(machine)) {
                    load++;
                    for (int operation : plan.members(leader).toArray()) {
                        writeRow(operation, machine, ++position, load);
                    }
                }
            }
        }

        /** A supplier has no sequence, but someone must send its work off in time. */
        private int[] sequenceOf(int machine) {
            int group = layout.groupOfMachine(machine);
            return layout.group(group).outside()
                    ? layout.undoneOperations()
                            .filter(operation -> layout.groupOf(operation) == group)
                            .boxed()
                            .sorted(Comparator.comparingDouble(timetable::clockStart))
                            .mapToInt(Integer::intValue)
                            .toArray()
                    : plan.sequence(machine).toArray();
        }

        private void writeRow(int operation, int machine, int position, int load) throws IOException {
            ScheduledOperation timed = ScheduledOperation.of(timetable, operation);
            DoubleFunction<Value> figures = time -> Value.of(Numbers.tidied(time));
            List<Value> row = new ArrayList<>(List.of(
                    CellText.exactly(timed.group()),
                    Value.of(timed.machine()),
                    Value.of(position),
                    CellText.exactly(timed.job()),
                    Value.of(timed.operation()),
                    figures.apply(timed.start()),
                    figures.apply(timed.end())));
            row.addAll(further.of(timed, timetable.model().clock(), figures));
            if (hasLoads) {
                row.add(layout.group(layout.groupOfMachine(machine)).batch() == null ? Value.BLANK : Value.of(load));
            }
            labels.forEach(column -> row.add(column.valueFor(operation)));
            out.row(row);
        }
    }
}
