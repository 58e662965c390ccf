package org.shoplab.formats.tables;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.FieldsInUse;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.sheets.CellText;
import org.shoplab.formats.sheets.SheetWriter;
import org.shoplab.formats.sheets.Value;

/**
 * Writes a shop as three tables, which {@link TableShop} reads back: operations, machines and settings. They have no
 * columns for a factory's fields, so a setting names those that are left out.
 */
public final class ShopTables {
    private ShopTables() {}

    public static void write(Shop shop, SheetWriter out) throws IOException {
        out.startTable("Operations", List.of("Job", "Step", "Machine", "Time", "SD", "Release", "Due", "Weight"));
        for (Job job : shop.jobs()) {
            writeJob(job, out);
        }
        out.startTable("Machines", List.of("Machine", "Number of machines", "MTBF", "Repair time"));
        for (Group group : shop.groups()) {
            Optional<Breakdowns> breakdowns = Optional.ofNullable(group.breakdowns());
            out.row(List.of(
                    CellText.exactly(group.name()),
                    Value.of(group.machines()),
                    breakdowns.map(known -> Value.of(known.mtbf())).orElse(Value.BLANK),
                    breakdowns.map(known -> Value.of(known.repairTime())).orElse(Value.BLANK)));
        }
        writeSettings(shop, out);
    }

    /** A job's own fields stand once, so that there is one place to change them. */
    private static void writeJob(Job job, SheetWriter out) throws IOException {
        Value name = CellText.exactly(job.name());
        for (int step = 0; step < job.operations().size(); step++) {
            Operation operation = job.operations().get(step);
            List<Value> row = new ArrayList<>(List.of(
                    name,
                    Value.of(10 * (step + 1)),
                    CellText.exactly(operation.group()),
                    Value.of(operation.time()),
                    Value.of(operation.sd())));
            row.addAll(
                    step > 0
                            ? Collections.nCopies(3, Value.BLANK)
                            : List.of(
                                    Value.of(job.releaseAsGiven()),
                                    job.dueAsGiven().map(Value::of).orElse(Value.BLANK),
                                    Value.of(job.weight())));
            out.row(row);
        }
    }

    private static void writeSettings(Shop shop, SheetWriter out) throws IOException {
        out.startTable("Shop", List.of("Setting", "Value"));
        out.row(List.of(Value.of(StatedSettings.NAME), CellText.exactly(shop.name())));
        Map<Correction, String> texts = TimeSettings.textsOf(shop);
        for (Correction setting : TimeSettings.CORRECTIONS) {
            out.row(List.of(Value.of(setting.label()), CellText.exactly(texts.getOrDefault(setting, ""))));
        }
        if (shop.jobs().stream()
                .flatMap(job -> Stream.concat(Stream.of(job.releaseAsGiven()), job.dueAsGiven().stream()))
                .anyMatch(when -> DateStyle.couldBeADate(when.time()))) {
            out.row(Value.texts(List.of(Correction.SERIALS.label(), "no")));
        }
        FieldsInUse leftOut = FieldsInUse.in(shop);
        if (!leftOut.isEmpty()) {
            out.row(Value.texts(List.of(
                    StatedSettings.LEFT_OUT, "Only the shop's JSON document holds %s.".formatted(leftOut.words()))));
        }
    }
}
