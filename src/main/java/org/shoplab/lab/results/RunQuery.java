package org.shoplab.lab.results;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.lab.web.Link;
import org.shoplab.lab.web.Pages;

/**
 * Which view of a run's results a URL asks for. Links are made from it, so that each keeps the reader's other choices.
 *
 * @param cell counts from 0, as do the other positions; the URL counts from 1
 * @param along the swept condition that the lines follow
 * @param across the one down the side of the map
 * @param policy whose jobs and groups to show; absent for the one with the lowest mean
 * @param threshold as it was typed
 */
public record RunQuery(
        String runUrl,
        int cell,
        Measure measure,
        int baseline,
        Sort sort,
        int along,
        int across,
        @Nullable Integer policy,
        String threshold) {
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

    public Link link() {
        return Link.to(runUrl)
                .at("cell", cell)
                .with("measure", measure.key())
                .at("baseline", baseline)
                .with("sort", sort.key())
                .at("along", along == 0 ? null : along)
                .at("across", across == 1 ? null : across)
                .at("policy", policy)
                .with("threshold", threshold);
    }

    public String url() {
        return link().toString();
    }

    public String withCell(int other) {
        return link().at("cell", other).toString();
    }

    /** A threshold on one measure means nothing on another. */
    public String withMeasure(Measure other) {
        return link().with("measure", other.key())
                .with("threshold", other == measure ? threshold : "")
                .toString();
    }

    public String withBaseline(int other) {
        return link().at("baseline", other).toString();
    }

    /** A column sorts its highest values first, and the other way when it is chosen again. */
    String sortedBy(int column) {
        boolean descending = sort.column() == column ? !sort.descending() : column != Sort.NUMBER;
        return link().with("sort", new Sort(column, descending).key()).toString();
    }

    String replication(int number) {
        return ResultPages.replicationUrl(runUrl, cell, number);
    }
}
