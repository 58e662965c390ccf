package org.shoplab.formats.tables;

import java.util.Collection;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Findings;

/** The jobs: those of a table of orders, or without one, those that the routings name. */
final class Orders {
    private final Cells cells;
    private final Findings findings;
    private final boolean needsQuantities;
    private final Spellings<Order> orders = new Spellings<>();
    private final Spellings<String> parts = new Spellings<>();
    private final Set<String> unknown = new HashSet<>();
    private @Nullable String listName;

    Orders(Cells cells, boolean needsQuantities) {
        this.cells = cells;
        this.needsQuantities = needsQuantities;
        findings = cells.findings();
    }

    void readList(SheetTable table) {
        listName = table.name();
        DataLines.ofList(
                table,
                cells,
                "job",
                "Give each order a name of its own.",
                name -> orders.exactly(name).map(order -> order.place),
                this::take);
    }

    private void take(String name, Line line) {
        Order order = add(name, line.place());
        describe(order, line);
        Optional<String> part = cells.name(line, Meaning.PART, "the part of job " + name)
                .map(given -> findPart(given, line.place()).orElse(given));
        part.filter(given -> parts.exactly(given).isEmpty()).ifPresent(given -> parts.put(given, given));
        order.part.offer(part, Words::quoted, "the part", line.place(), findings);
    }

    private Order add(String name, Place place) {
        // Each job has at least one.
        Shop.checkOperationCount(orders.size() + 1L);
        Order order = new Order(name, place);
        orders.put(name, order);
        return order;
    }

    void describe(Order order, Line line) {
        order.describe(line, cells);
        if (needsQuantities) {
            order.takeQuantity(line, cells);
        }
    }

    boolean hasParts() {
        return parts.size() > 0;
    }

    /** The orders' own spelling of a part. Absent if none is for it. */
    Optional<String> findPart(String name, Place place) {
        return parts.find("part", name, place, findings);
    }

    /** The job that a row of a routing names. Absent after a fault. */
    Optional<Order> find(String name, Place place) {
        if (listName == null) {
            return orders.exactly(name).or(() -> {
                orders.like(name)
                        .ifPresent(other -> findings.note(
                                place.say("%s and %s are taken for two jobs. If they are one, spell them alike."
                                        .formatted(Words.quoted(name), Words.quoted(other)))));
                return Optional.of(add(name, place));
            });
        }
        Optional<Order> known = orders.find("job", name, place, findings);
        if (known.isEmpty() && unknown.add(name)) {
            findings.add(place.say(
                    "the job %s is not among the orders in %s. Add it there, remove its rows here, or leave that table out."
                            .formatted(Words.quoted(name), listName)));
        }
        return known;
    }

    boolean knows(String name) {
        return orders.exactly(name).isPresent();
    }

    Collection<Order> all() {
        return orders.all();
    }
}
