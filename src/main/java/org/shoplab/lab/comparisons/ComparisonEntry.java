package org.shoplab.lab.comparisons;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Words;
import org.shoplab.lab.items.About;

/** A saved comparison. Its first run is the baseline, and its cell and policy count from 1. */
public record ComparisonEntry(
        @JsonUnwrapped About about,
        List<Long> runIds,
        @Nullable String measure,
        @Nullable Integer cell,
        @Nullable Integer policy) {
    public String runsInWords() {
        return "Runs " + Words.listed(runIds.stream().map(String::valueOf).toList(), "and");
    }
}
