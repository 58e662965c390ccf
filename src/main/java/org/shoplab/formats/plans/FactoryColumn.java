package org.shoplab.formats.plans;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.sheets.CellText;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;
import org.shoplab.formats.text.TimeLabels;

/**
 * A column of a dispatch list that only a factory can have. The floor needs these, but only the load is read back.
 *
 * @param text absent for an operation that has none
 */
record FactoryColumn(String heading, IntFunction<@Nullable String> text) {
    /** Those that some planned operation has a value for. They take the operation's number. */
    static List<FactoryColumn> usedIn(Schedule timetable) {
        Layout layout = timetable.model().layout();
        IntFunction<Job> job = operation -> layout.job(layout.jobOf(operation));
        boolean hasMachineNames = layout.shop().groups().stream()
                .anyMatch(group -> !group.machineNames().isEmpty());
        boolean isPlain = timetable.model().compiled().isPlain();
        return Stream.of(
                        new FactoryColumn(
                                "machineName",
                                operation -> hasMachineNames ? layout.machineName(timetable.machine(operation)) : null),
                        new FactoryColumn(
                                "status", operation -> layout.runningOn(operation) == Layout.NONE ? null : "running"),
                        new FactoryColumn(
                                "operationName",
                                operation -> layout.operation(operation).name()),
                        new FactoryColumn(
                                "family", operation -> job.apply(operation).familyOf(layout.operation(operation))),
                        new FactoryColumn(
                                "part",
                                operation -> job.apply(operation).product().part()),
                        new FactoryColumn(
                                "quantity",
                                operation ->
                                        plain(job.apply(operation).product().quantity())),
                        new FactoryColumn(
                                "customer",
                                operation -> job.apply(operation).product().customer()),
                        new FactoryColumn(
                                "due", operation -> isPlain ? null : dueOf(timetable.model(), layout.jobOf(operation))))
                .filter(column -> layout.undoneOperations().anyMatch(operation -> column.text.apply(operation) != null))
                .toList();
    }

    private static @Nullable String plain(@Nullable Double number) {
        return number == null ? null : Numbers.plain(number);
    }

    private static @Nullable String dueOf(ShopModel model, int job) {
        return model.isMeasured(job)
                ? new TimeLabels(model.clock(), Figures.around(model.due(job))).due(model, job)
                : null;
    }

    Value valueFor(int operation) {
        String value = text.apply(operation);
        return value == null ? Value.BLANK : CellText.exactly(value);
    }
}
