package org.shoplab.formats.documents;

import java.io.IOException;
import java.util.List;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.TextFile;

/** Reads and writes the shop document. What it writes reads back equal. */
public final class ShopDocument {
    public static final List<String> FIELDS = List.of("name", "timeUnit", "groups", "jobs");
    private static final List<String> GROUP = List.of("name", "machines", "mtbf", "repairTime");
    private static final List<String> JOB = List.of("name", "release", "due", "weight", "operations");
    private static final List<String> OPERATION = List.of("group", "time", "sd");

    private ShopDocument() {}

    public static Shop read(TextFile file) {
        return file.parse(text -> read(JsonReader.document(text, "shop", FIELDS), file.title()));
    }

    public static Shop read(JsonObject shop, String nameIfAbsent) {
        return new Shop(
                shop.optionalText("name").orElse(nameIfAbsent),
                shop.optionalText("timeUnit").orElse(null),
                shop.list("groups", "group", ShopDocument::readGroup),
                shop.list("jobs", "job", ShopDocument::readJob));
    }

    private static Group readGroup(JsonValue value) {
        JsonObject group = value.asObject("the group", GROUP);
        // Either one alone is a slip that would silently give a plant with no failures.
        boolean fails = group.optional("mtbf").isPresent()
                || group.optionalNumber("repairTime").orElse(0.0) != 0;
        return new Group(
                group.text("name"),
                group.optionalWhole("machines", Group.MACHINES).orElse(1),
                fails ? new Breakdowns(group.number("mtbf"), group.number("repairTime")) : null);
    }

    private static Job readJob(JsonValue value) {
        JsonObject job = value.asObject("the job", JOB);
        return new Job(
                job.text("name"),
                job.optionalNumber("release").orElse(0.0),
                job.optionalNumber("due").orElse(null),
                job.optionalNumber("weight").orElse(1.0),
                job.list("operations", "operation", ShopDocument::readOperation));
    }

    private static Operation readOperation(JsonValue value) {
        JsonObject operation = value.asObject("the operation", OPERATION);
        return new Operation(
                operation.text("group"),
                operation.number("time"),
                operation.optionalNumber("sd").orElse(null));
    }

    public static String write(Shop shop) {
        return JsonWriter.toText(2, json -> {
            json.whole("format", JsonReader.FORMAT);
            json.text("name", shop.name());
            json.text("timeUnit", shop.timeUnit());
            json.objects("groups", shop.groups(), group -> writeGroup(json, group));
            json.objects("jobs", shop.jobs(), job -> writeJob(json, job));
        });
    }

    private static void writeGroup(JsonWriter json, Group group) throws IOException {
        json.text("name", group.name());
        json.whole("machines", group.machines());
        Breakdowns breakdowns = group.breakdowns();
        if (breakdowns != null) {
            json.number("mtbf", breakdowns.mtbf());
            json.number("repairTime", breakdowns.repairTime());
        }
    }

    private static void writeJob(JsonWriter json, Job job) throws IOException {
        json.text("name", job.name());
        json.number("release", job.release());
        json.number("due", job.due());
        json.number("weight", job.weight());
        json.objects("operations", job.operations(), operation -> {
            json.text("group", operation.group());
            json.number("time", operation.time());
            json.number("sd", operation.sd());
        });
    }
}
