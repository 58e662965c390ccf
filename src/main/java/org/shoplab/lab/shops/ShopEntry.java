package org.shoplab.lab.shops;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import org.shoplab.lab.items.About;

/** A shop's line in a list. */
public record ShopEntry(@JsonUnwrapped About about, int jobCount, int operationCount, int machineCount) {}
