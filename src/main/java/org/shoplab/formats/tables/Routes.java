package org.shoplab.formats.tables;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.sheets.Value;

/** Collects the routes of jobs and parts, and reads the tables that have a row for each operation, or pairs of columns for them. */
final class Routes {
    private static final Pattern STEP = Pattern.compile(
            "(?i)(?:(?:operation|op|o|step|task|seq|no)?[-#._ ]*)(\\d{1,15}(?:[.,]\\d{1,9})?(?:e[+-]?\\d)?)\\.?");

    private static final Pattern SUBSTEP = Pattern.compile("\\d+\\.[1-8]\\d");

    /** Its own, one for its job's fields, and one for a total. */
    private static final int MOST_ROWS_FOR_AN_OPERATION = 3;

    private final Orders orders;
    private final Plant plant;
    private final Cells cells;
    private final Findings findings;
    private final Map<Order, Route> ofJobs = new LinkedHashMap<>();
    private final Map<String, Route> ofParts = new HashMap<>();
    private @Nullable Route last;
    private boolean isInterleaved;
    private int count;

    Routes(Orders orders, Plant plant, Cells cells) {
        this.orders = orders;
        this.plant = plant;
        this.cells = cells;
        findings = cells.findings();
    }

    /** From "20", "0020" or "Op 20". */
    static OptionalDouble stepNumber(String text) {
        Matcher step = STEP.matcher(text);
        return step.matches()
                ? OptionalDouble.of(Double.parseDouble(step.group(1).replace(',', '.')))
                : OptionalDouble.empty();
    }

    void read(SheetTable table) {
        List<Column> machines = table.all(Meaning.MACHINE);
        if (machines.size() != table.times().size()) {
            findings.ask(
                    Correction.COLUMN,
                    table.block()
                            .say("there are %s for the machine, but %s for the time. Choose which column is which."
                                    .formatted(
                                            Words.count(machines.size(), "column"),
                                            table.times().size())));
            return;
        }
        if (!orders.hasParts()) {
            // Refuses a huge table without reading it.
            Shop.checkOperationCount(table.block().rows().stream()
                            .filter(row -> row.filled() > 1)
                            .count()
                    / MOST_ROWS_FOR_AN_OPERATION);
        }
        RowOwners owners = new RowOwners(table, findings);
        DataLines.of(
                table,
                cells,
                line -> owners.of(line).flatMap(name -> open(name, line)).ifPresent(route -> {
                    checkTogether(route, line);
                    checkOnePart(route, line);
                    for (int pair = 0; pair < machines.size(); pair++) {
                        Column time = table.times().get(pair);
                        if (!isGap(line.at(machines.get(pair)), line.at(time), machines.size() > 1)
                                || !line.of(Meaning.STEP).isBlank()) {
                            add(route, line.at(machines.get(pair)), line.place(), line, time);
                        }
                    }
                }));
    }

    /** A row with only a job's own fields, or the unused end of a matrix's row. */
    static boolean isGap(Value machine, Value time, boolean isInAMatrix) {
        return machine.isVoid() && (time.isVoid() || (isInAMatrix && time.text().equals("0")));
    }

    /** The route that a row belongs to. Absent after a fault, and for a part that nobody has ordered. */
    Optional<Route> open(String name, Line line) {
        boolean namesAPart = !line.table().has(Meaning.JOB)
                || (!orders.knows(name) && orders.findPart(name, line.place()).isPresent());
        if (orders.hasParts() && namesAPart) {
            if (Stream.of(Meaning.RELEASE, Meaning.DUE, Meaning.WEIGHT).anyMatch(line.table()::has)) {
                findings.note(line.table()
                        .block()
                        .say("releases, due dates and weights come from the orders, and not from this table."));
            }
            return orders.findPart(name, line.place())
                    .map(part -> ofParts.computeIfAbsent(part, key -> new Route("part " + part)));
        }
        return orders.find(name, line.place()).map(order -> {
            orders.describe(order, line);
            return ofJobs.computeIfAbsent(order, key -> new Route("job " + order.name));
        });
    }

    /** Without step numbers, only the order of the rows tells the route, and sorting the sheet would have lost it. */
    private void checkTogether(Route route, Line line) {
        if (route.attempts > 0 && !route.equals(last)) {
            if (!line.table().has(Meaning.STEP) && !isInterleaved) {
                findings.ask(
                        Correction.COLUMN,
                        line.place()
                                .say(
                                        "the rows of %s do not stand together, and no column was recognised as the step. Choose that column, or sort the rows by job and step."
                                                .formatted(route.owner)));
            }
            isInterleaved = true;
        }
        last = route;
    }

    /** The parts of one order are made side by side, so chaining them would be wrong. */
    private void checkOnePart(Route route, Line line) {
        Value part = line.of(Meaning.PART);
        if (line.table().has(Meaning.JOB) && !part.isVoid()) {
            if (!route.part.isEmpty() && !route.part.equalsIgnoreCase(part.text())) {
                findings.ask(
                        Correction.COLUMN,
                        line.place()
                                .say(
                                        "%s is for the part %s here, but for %s above. If they are made separately, give each a job of its own; otherwise ignore the parts' column."
                                                .formatted(route.owner, part.quoted(), Words.quoted(route.part))));
            }
            route.part = part.text();
        }
    }

    /** The machine may come from another table than the time. */
    void add(Route route, Value machine, Place machinePlace, Line line, Column timeColumn) {
        Shop.checkOperationCount(++count);
        route.attempts++;
        Value step = line.of(Meaning.STEP);
        OptionalDouble number =
                line.table().has(Meaning.STEP) ? stepNumber(step.text()) : OptionalDouble.of(route.attempts);
        if (number.isEmpty()) {
            findings.add(line.place()
                    .say("the step of %s is %s. Enter its number, such as 10.".formatted(route.owner, step.quoted())));
        }
        if (SUBSTEP.matcher(step.text()).matches()) {
            findings.note(
                    "substep",
                    () -> line.place()
                            .say("the step %s is read as a decimal number, so it comes before one that ends in .9."
                                    .formatted(step.quoted())));
        }
        String whose =
                " of " + route.owner + (number.isPresent() ? ", step " + Numbers.plain(number.getAsDouble()) : "");
        Optional<Station> station = machinePlace
                .attempt(findings, () -> Line.name(machine, "the machine" + whose))
                .flatMap(name -> plant.find(name, machinePlace));
        station.ifPresent(found -> found.describe(line, cells));
        Optional<Double> time = line.place().attempt(findings, () -> time(line, timeColumn, "the time" + whose));
        double setup = cells.time(line, Meaning.SETUP, Range.NOT_NEGATIVE, "the set-up" + whose)
                .orElse(0.0);
        Double sd = cells.time(line, Meaning.SD, Range.NOT_NEGATIVE, "the sd" + whose)
                .orElse(null);
        if (number.isPresent() && station.isPresent() && time.isPresent()) {
            route.steps.add(new Route.Step(
                    number.getAsDouble(),
                    line.place(),
                    station.get(),
                    time.get(),
                    timeColumn.meaning() == Meaning.PIECE_TIME,
                    setup,
                    sd));
        }
    }

    private double time(Line line, Column column, String what) {
        if (line.at(column).isBlank()) {
            throw new InputException(what + " is empty. Enter a number, or 0 if it takes no time.");
        }
        return Range.NOT_NEGATIVE.check(what, cells.times().read(line, column, what));
    }

    /** Each job with its route, in the shop's order. A job that has none is a fault. */
    Map<Order, Route> joined() {
        Stream.concat(ofJobs.values().stream(), ofParts.values().stream()).forEach(route -> route.sort(findings));
        List<Order> inOrder = new ArrayList<>(ofJobs.keySet());
        if (isInterleaved && ofJobs.size() > 1) {
            inOrder.sort(Comparator.comparing(order -> order.name, NaturalOrder::compare));
            findings.note(new InputException(
                    "the rows are not job by job, so the jobs are put in the order of their names."));
        }
        orders.all().stream().filter(order -> !ofJobs.containsKey(order)).forEach(inOrder::add);
        Map<Order, Route> joined = new LinkedHashMap<>();
        long operations = 0;
        for (Order order : inOrder) {
            Route route = Optional.ofNullable(ofJobs.get(order))
                    .or(() -> order.part.value().map(ofParts::get))
                    .orElse(null);
            if (route == null || route.attempts == 0) {
                findings.add(order.place.say(order.part
                        .value()
                        .map(part ->
                                "job %s is for the part %s, which has no routing. Add its operations, or remove the job."
                                        .formatted(order.name, Words.quoted(part)))
                        .orElse("job %s has no operations. Add them, or remove the row.".formatted(order.name))));
            } else {
                operations += route.steps.size();
                Shop.checkOperationCount(operations);
                joined.put(order, route);
            }
        }
        return joined;
    }
}
