package org.shoplab.lab.comparisons;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.api.ApiRequest;

/** A comparison to save. The first run is the baseline; the measure, cell and policy are the view that it opens with. */
public record NewComparison(
        String name,
        List<Long> runIds,
        @Nullable String measure,
        @Nullable Integer cell,
        @Nullable Integer policy) implements ApiRequest {}
