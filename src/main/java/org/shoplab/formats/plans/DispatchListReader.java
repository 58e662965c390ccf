package org.shoplab.formats.plans;

import static org.shoplab.formats.plans.DispatchList.GROUP;
import static org.shoplab.formats.plans.DispatchList.JOB;
import static org.shoplab.formats.plans.DispatchList.LOAD;
import static org.shoplab.formats.plans.DispatchList.MACHINE;
import static org.shoplab.formats.plans.DispatchList.OPERATION;
import static org.shoplab.formats.plans.DispatchList.POSITION;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanBuilder;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.sheets.Sheet;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** Reads dispatch lists. The order of a machine's rows is its sequence, and columns that it does not need are passed over. */
final class DispatchListReader {
    private static final List<String> NEEDED = List.of(GROUP, JOB, OPERATION);
    private static final List<String> KNOWN = List.of(GROUP, MACHINE, POSITION, JOB, OPERATION, LOAD);

    private final Layout layout;
    private final PlanBuilder plan;
    private final double[] lastPosition;
    private boolean hasTable;

    private DispatchListReader(Layout layout) {
        this.layout = layout;
        plan = new PlanBuilder(layout);
        lastPosition = new double[layout.machineCount()];
        Arrays.fill(lastPosition, Double.NEGATIVE_INFINITY);
    }

    /** The machines may be in one table, or in several below each other or on several sheets. */
    static Plan read(List<Sheet> sheets, Layout layout) {
        DispatchListReader reader = new DispatchListReader(layout);
        sheets.stream().filter(sheet -> !sheet.isHidden()).forEach(reader::read);
        if (!reader.hasTable) {
            throw new InputException(
                    "no row has the headings group, job and operation. Download a dispatch list to see the layout.");
        }
        return reader.plan.build();
    }

    private void read(Sheet sheet) {
        List<String> headings = List.of();
        for (SheetRow row : sheet.rows()) {
            List<String> cells = row.values().stream().map(Value::text).toList();
            List<String> lowered =
                    cells.stream().map(cell -> cell.toLowerCase(Locale.ROOT)).toList();
            try {
                if (lowered.containsAll(NEEDED)) {
                    headings = checked(lowered);
                    hasTable = true;
                } else if (!headings.isEmpty()) {
                    add(new Cells(headings, cells));
                }
            } catch (InputException fault) {
                throw sheet.place(fault, row.number());
            }
        }
    }

    private static List<String> checked(List<String> headings) {
        for (String known : KNOWN) {
            if (Collections.frequency(headings, known) > 1) {
                throw new InputException("there are two columns named %s. Keep one.".formatted(known));
            }
        }
        return headings;
    }

    private void add(Cells cells) {
        String group = cells.needed(GROUP);
        int machine =
                cells.find(MACHINE).isPresent() ? plan.machine(group, cells.whole(MACHINE)) : plan.onlyMachine(group);
        plan.add(machine, new NamedPlan.Step(cells.needed(JOB), cells.whole(OPERATION), loadIn(cells, machine)));
        cells.find(POSITION).ifPresent(position -> checkOrder(machine, position));
    }

    /** On any other machine, a column of that name is as likely to hold hours of work. */
    private @Nullable Integer loadIn(Cells cells, int machine) {
        if (layout.group(layout.groupOfMachine(machine)).batch() == null) {
            return null;
        }
        if (!cells.headings.contains(LOAD)) {
            throw new InputException(
                    "%s runs loads, but there is no column named load. Add it, with one number for the rows that go in together."
                            .formatted(layout.machineName(machine)));
        }
        return cells.find(LOAD).isPresent() ? Integer.valueOf(cells.whole(LOAD)) : null;
    }

    /** Someone who has moved a row and someone who has renumbered it would each be misread by one of the two orders. */
    private void checkOrder(int machine, String typed) {
        double position = Numbers.parse("the position", typed);
        if (position == lastPosition[machine]) {
            throw new InputException(
                    "position %s appears twice on %s. Renumber the rows, or delete that column to go by their order."
                            .formatted(typed, layout.machineName(machine)));
        }
        if (position < lastPosition[machine]) {
            throw new InputException(
                    "position %s comes after position %s on %s. Sort the rows by position, or delete that column to go by the order of the rows."
                            .formatted(typed, Numbers.plain(lastPosition[machine]), layout.machineName(machine)));
        }
        lastPosition[machine] = position;
    }

    private record Cells(List<String> headings, List<String> texts) {
        Optional<String> find(String heading) {
            int column = headings.indexOf(heading);
            return column < 0 || column >= texts.size()
                    ? Optional.empty()
                    : Optional.of(texts.get(column)).filter(text -> !text.isEmpty());
        }

        String needed(String heading) {
            return find(heading)
                    .orElseThrow(() -> new InputException("the %s is empty. Enter one.".formatted(heading)));
        }

        int whole(String heading) {
            String what = "the " + heading;
            return new Range(1, Shop.MOST_OPERATIONS).checkWhole(what, Numbers.parseWhole(what, needed(heading)));
        }
    }
}
