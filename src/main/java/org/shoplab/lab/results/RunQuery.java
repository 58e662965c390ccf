package org.shoplab.lab.results;

import jakarta.ws.rs.NotFoundException;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.web.Pages;

/**
 * Which view of a run's results a URL asks for. Links are made from it, so that each keeps the reader's other choices.
 *
 * @param cell counts from 0, as do {@code baseline} and the policies in {@code sort}; the URL counts from 1
 */
public record RunQuery(String runUrl, int cell, Measure measure, int baseline, Sort sort) {
    /**
     * The order of the table of replications.
     *
     * @param column a policy, {@link #NUMBER} or {@link #SPREAD}
     */
    public record Sort(int column, boolean descending) {
        static final int NUMBER = -1;
        static final int SPREAD = -2;

        /** Reads "number", "spread" or a policy's number, with a minus sign before it for descending. */
        static Sort parse(String key, int policies) {
            String column = key.replaceFirst("^-", "");
            return new Sort(
                    switch (column) {
                        case "number" -> NUMBER;
                        case "spread" -> SPREAD;
                        default -> Pages.position(column.matches("\\d{1,9}") ? Integer.parseInt(column) : 0, policies);
                    },
                    key.startsWith("-"));
        }

        String key() {
            return (descending ? "-" : "")
                    + (column == NUMBER ? "number" : column == SPREAD ? "spread" : Integer.toString(column + 1));
        }
    }

    static Measure measure(@Nullable String key, Shop shop) {
        return key == null
                ? Measure.objectiveOf(shop)
                : Stream.of(Measure.values())
                        .filter(measure -> measure.key().equals(key))
                        .findFirst()
                        .orElseThrow(NotFoundException::new);
    }

    public String url() {
        return "%s?cell=%s&measure=%s&baseline=%s&sort=%s"
                .formatted(runUrl, cell + 1, measure.key(), baseline + 1, sort.key());
    }

    public String withCell(int other) {
        return new RunQuery(runUrl, other, measure, baseline, sort).url();
    }

    public String withMeasure(Measure other) {
        return new RunQuery(runUrl, cell, other, baseline, sort).url();
    }

    public String withBaseline(int other) {
        return new RunQuery(runUrl, cell, measure, other, sort).url();
    }

    /** A column sorts its highest values first, and the other way when it is chosen again. */
    String sortedBy(int column) {
        boolean descending = sort.column() == column ? !sort.descending() : column != Sort.NUMBER;
        return new RunQuery(runUrl, cell, measure, baseline, new Sort(column, descending)).url();
    }

    String replication(int number) {
        return Replay.url(runUrl, cell, number);
    }
}
