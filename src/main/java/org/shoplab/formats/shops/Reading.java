package org.shoplab.formats.shops;

import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.tables.TablePreview;

/**
 * All that came of reading a shop's files.
 *
 * @param shop absent if there are faults
 * @param format such as "CSV"; empty if it could not be told
 * @param instances the names to choose from, if there are several
 */
public record Reading(
        @Nullable Shop shop, String format, Findings findings, List<TablePreview> tables, List<String> instances) {
    /** The shop, or one fault that lists them all. The hint says how the caller's user gives a correction. */
    public Shop require(Function<Correction, String> hint) {
        if (shop != null) {
            return shop;
        }
        throw InputException.ofAll(findings.faults().stream()
                .map(fault ->
                        fault.fix() == null ? fault.cause() : fault.cause().followedBy(hint.apply(fault.fix())))
                .toList());
    }
}
