package org.shoplab.formats.tables;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.sheets.SheetRow;
import org.shoplab.formats.sheets.Value;

/**
 * What a table of settings says about the whole shop, which is how an export carries it.
 *
 * @param corrections those that the file makes of itself
 */
record StatedSettings(@Nullable String name, Map<Correction, String> corrections) {
    static final String NAME = "Name";
    static final String LEFT_OUT = "Left out";

    private static final List<Correction> KNOWN = Stream.concat(
                    TimeSettings.CORRECTIONS.stream(), Stream.of(Correction.SERIALS))
            .toList();

    static StatedSettings in(List<SheetTable> tables, Findings findings) {
        String name = null;
        Map<Correction, String> corrections = new EnumMap<>(Correction.class);
        for (SheetTable table : tables) {
            for (SheetRow row : table.block().rows()) {
                Line line = table.line(row);
                Value setting = line.of(Meaning.SETTING);
                Value value = line.of(Meaning.VALUE);
                Optional<Correction> known = KNOWN.stream()
                        .filter(correction -> correction.label().equalsIgnoreCase(setting.text()))
                        .findFirst();
                if (value.isVoid()) {
                    continue;
                }
                if (setting.text().equalsIgnoreCase(NAME)) {
                    name = line.place()
                            .attempt(findings, () -> Line.name(value, "the shop's name"))
                            .orElse(null);
                } else if (setting.text().equalsIgnoreCase(LEFT_OUT)) {
                    findings.note(line.place()
                            .say("the file is an incomplete copy of a shop, and lacks what this row lists. "
                                    + "Import that shop's JSON document to get all of it."));
                } else if (known.isPresent()) {
                    corrections.put(known.get(), value.text());
                } else {
                    findings.note(
                            "setting",
                            () -> line.place().say("the setting %s is not used.".formatted(setting.quoted())));
                }
            }
        }
        return new StatedSettings(name, corrections);
    }
}
