package org.shoplab.lab.shops;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.jspecify.annotations.Nullable;
import org.shoplab.lab.items.About;

/**
 * A shop's line in a list.
 *
 * @param variantOf the id of the shop that it was made from as a variant
 */
public record ShopEntry(
        @JsonUnwrapped About about,
        int jobCount,
        int operationCount,
        int machineCount,
        @Nullable Long variantOf) {}
