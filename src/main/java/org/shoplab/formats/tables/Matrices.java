package org.shoplab.formats.tables;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/** Reads routes from a matrix of times and a matrix of machines, each with a row for each job. */
final class Matrices {
    private final Routes routes;
    private final Plant plant;
    private final Cells cells;
    private final Findings findings;

    Matrices(Routes routes, Plant plant, Cells cells) {
        this.routes = routes;
        this.plant = plant;
        this.cells = cells;
        findings = cells.findings();
    }

    void read(List<SheetTable> times, List<SheetTable> sequences) {
        if (sequences.isEmpty()) {
            times.forEach(this::readFlow);
        } else if (times.size() != sequences.size()) {
            findings.ask(
                    Correction.COLUMN,
                    sequences
                            .get(0)
                            .block()
                            .say(
                                    "this matrix of machines has no matrix of times to go with it. Add one, or choose which column is which."));
        } else {
            IntStream.range(0, times.size()).forEach(pair -> readPair(times.get(pair), sequences.get(pair)));
        }
    }

    /** Times alone: the headings are the machines, and a job passes those that it has a time for. */
    private void readFlow(SheetTable table) {
        if (table.times().stream()
                .anyMatch(column -> !column.isChosen()
                        && column.heading().isNumbered()
                        && !column.heading().namesAMachine())) {
            findings.ask(
                    Correction.COLUMN,
                    table.block()
                            .say(
                                    "this matrix of times has no matrix of machines to go with it. Add one, or choose which column is which."));
            return;
        }
        findings.note(table.block()
                .say("the columns are taken for the machines, and each job visits them from left to right."));
        List<Column> columns = table.columns().stream()
                .filter(column -> column.meaning() == Meaning.TIME)
                .toList();
        rowsOf(table).forEach((name, row) -> {
            Line line = table.line(row);
            routes.open(name, line)
                    .ifPresent(route -> columns.stream()
                            .filter(column -> !line.at(column).isVoid())
                            .forEach(column ->
                                    routes.add(route, Value.of(column.heading().text()), line.place(), line, column)));
        });
    }

    private void readPair(SheetTable times, SheetTable sequence) {
        Spellings<SheetRow> sequenceRows = new Spellings<>();
        rowsOf(sequence).forEach(sequenceRows::put);
        Set<SheetRow> unmatched = new LinkedHashSet<>(sequenceRows.all());
        Optional<Map<String, Column>> byMachine = timesByMachine(times, sequence);
        rowsOf(times).forEach((name, row) -> {
            Line line = times.line(row);
            Optional<SheetRow> machines = sequenceRows.find("job", name, line.place(), findings);
            if (machines.isEmpty()) {
                findings.add(line.place()
                        .say("job %s has times, but no row in %s. Add its machines there."
                                .formatted(name, sequence.name())));
            }
            machines.ifPresent(unmatched::remove);
            machines.map(sequence::line)
                    .ifPresent(other -> routes.open(name, other)
                            .flatMap(route -> routes.open(name, line))
                            .ifPresent(route -> byMachine.ifPresentOrElse(
                                    columns -> addByMachine(route, other, line, columns),
                                    () -> addByStep(route, other, line))));
        });
        unmatched.forEach(row -> findings.add(sequence.line(row)
                .place()
                .say("this job has machines, but no row in %s. Add its times there.".formatted(times.name()))));
    }

    private Map<String, SheetRow> rowsOf(SheetTable table) {

        Map<String, SheetRow> rows = new LinkedHashMap<>();
        RowOwners owners = new RowOwners(table, findings);
        DataLines.of(
                table,
                cells,
                line -> owners.of(line).ifPresent(name -> {
                    SheetRow earlier = rows.putIfAbsent(name, line.row());
                    // Each job has at least one.
                    Shop.checkOperationCount(rows.size());
                    if (earlier != null) {
                        findings.add(line.place()
                                .say("job %s is also in row %s. A matrix has one row for each job."
                                        .formatted(name, earlier.number())));
                    }
                }));
        return rows;
    }

    /** Present if the times stand under their machines' names, and not under their steps. */
    private Optional<Map<String, Column>> timesByMachine(SheetTable times, SheetTable sequence) {
        Map<String, Column> columns = new HashMap<>();
        for (Column column : times.times()) {
            Heading heading = column.heading();
            columns.put(Spellings.loose(heading.text()), column);
            if (heading.isNumbered() && heading.namesAMachine()) {
                columns.put("m" + heading.number(), column);
            }
        }
        Heading first = times.times().get(0).heading();
        if (first.isOfAMatrix()
                ? !first.namesAMachine()
                : sequence.block().sample().stream()
                        .noneMatch(row -> sequence.all(Meaning.MACHINE).stream()
                                .anyMatch(column -> columns.containsKey(
                                        Spellings.loose(column.of(row).text()))))) {
            return Optional.empty();
        }
        if (first.isNumbered()
                && first.key()
                        .equals(sequence.all(Meaning.MACHINE).get(0).heading().key())) {
            findings.add(times.block()
                    .say(
                            "both matrices have columns such as %s, so a time could belong to that machine or to that step. Name the columns that are steps O1, O2 and so on."
                                    .formatted(Words.quoted(first.text()))));
        }
        return Optional.of(columns);
    }

    private void addByStep(Route route, Line machines, Line times) {
        List<Column> machineColumns = machines.table().all(Meaning.MACHINE);
        List<Column> timeColumns = times.table().times();
        for (int step = 0; step < Math.max(machineColumns.size(), timeColumns.size()); step++) {
            Value machine = step < machineColumns.size() ? machineIn(machines, machineColumns.get(step)) : Value.BLANK;
            if (step >= timeColumns.size()) {
                if (!machine.isBlank()) {
                    findings.add(machines.place()
                            .say("step %s of %s has no column in %s. Add its time there."
                                    .formatted(
                                            step + 1, route.owner, times.table().name())));
                }
            } else if (!Routes.isGap(machine, times.at(timeColumns.get(step)), true)) {
                routes.add(route, machine, machines.place(), times, timeColumns.get(step));
            }
        }
    }

    private void addByMachine(Route route, Line machines, Line times, Map<String, Column> columns) {
        Set<Column> visited = new HashSet<>();
        for (Column step : machines.table().all(Meaning.MACHINE)) {
            Value machine = machineIn(machines, step);
            Column column = columns.get(Spellings.loose(machine.text()));
            if (column != null) {
                visited.add(column);
                routes.add(route, Value.of(column.heading().text()), machines.place(), times, column);
            } else if (!machine.isVoid()) {
                route.attempts++;
                findings.add(machines.place()
                        .say("the machine %s has no column in %s. Add its times there."
                                .formatted(machine.quoted(), times.table().name())));
            }
        }
        times.table().times().stream()
                .filter(column -> !visited.contains(column) && !Routes.isGap(Value.BLANK, times.at(column), true))
                .forEach(column -> findings.add(times.place()
                        .say(
                                "%s has a time on %s, which its row in %s does not name. Add the machine there, or remove the time."
                                        .formatted(
                                                route.owner,
                                                column.name(),
                                                machines.table().name()))));
    }

    /** As in the benchmarks, the machine 3 is M3, unless a list of machines has a "3". */
    private Value machineIn(Line line, Column column) {
        Value machine = line.at(column);
        return machine.text().matches("0|[1-9]\\d{0,3}") && !plant.knows(machine.text())
                ? Value.of("M" + machine.text())
                : machine;
    }
}
