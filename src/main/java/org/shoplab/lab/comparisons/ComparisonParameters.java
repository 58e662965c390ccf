package org.shoplab.lab.comparisons;

import java.util.List;
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Numbers;

/** What the URL of a comparison asks for, before it has been checked. The cell and the policy count from 1. */
public record ComparisonParameters(
        @RestQuery List<String> runs,
        @RestQuery @Nullable String measure,
        @RestQuery @Nullable Integer cell,
        @RestQuery @Nullable Integer policy,
        @RestQuery int page) {

    /** Takes "1,2" from a link, and a value for each tick from a form. */
    static List<Long> ids(List<String> runs) {
        return runs.stream()
                .flatMap(list -> Stream.of(list.split(",", -1)))
                .map(id -> Numbers.parseWhole("a run's number", id))
                .toList();
    }

    List<Long> runIds() {
        return ids(runs);
    }

    boolean namesAView() {
        return measure != null || cell != null || policy != null;
    }
}
