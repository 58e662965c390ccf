package org.shoplab.formats.documents;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Option;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;

/** Reads and writes the jobs of the shop document. A factory's field that has its default is not written. */
public final class JobFields {
    private static final List<String> JOB =
            List.of("name", "release", "due", "weight", "operations", "family", "size", "part", "quantity", "customer");
    private static final List<String> OPERATION = List.of(
            "group",
            "time",
            "sd",
            "name",
            "family",
            "setup",
            "alternatives",
            "wait",
            "release",
            "needs",
            "progress",
            "running");
    private static final List<String> OPTION = List.of("group", "time", "sd", "setup");
    private static final List<String> RUNNING = List.of("group", "machine");

    private JobFields() {}

    public static Job read(JsonValue value) {
        JsonObject job = value.asObject("the job", JOB);
        return Job.of(
                        job.text("name"),
                        readWhen(job, "release").orElse(When.START),
                        readWhen(job, "due").orElse(null),
                        job.optionalNumber("weight").orElse(1.0),
                        job.numberedList("operations", "operation", JobFields::readOperation))
                .withProduct(new Job.Product(
                        job.optionalText("family").orElse(null),
                        job.optionalNumber("size").orElse(1.0),
                        job.optionalText("part").orElse(null),
                        job.optionalNumber("quantity").orElse(null),
                        job.optionalText("customer").orElse(null)));
    }

    private static Optional<When> readWhen(JsonObject owner, String field) {
        String what = "the " + field;
        return owner.optional(field)
                .map(value -> value.isText() && !Numbers.isNumber(value.text())
                        ? value.parseText(what, text -> When.parse(what, text))
                        : When.of(value.asNumber(what)));
    }

    private static Operation readOperation(JsonValue value) {
        JsonObject operation = value.asObject("the operation", OPERATION);
        Option main = readOption(operation);
        return new Operation(
                main.group(),
                main.time(),
                main.sd(),
                main.setup(),
                operation.optionalList(
                        "alternatives", "alternative", other -> readOption(other.asObject("the alternative", OPTION))),
                operation.optionalText("name").orElse(null),
                operation.optionalText("family").orElse(null),
                operation.optionalNumber("wait").orElse(0.0),
                readWhen(operation, "release").orElse(When.START),
                operation.optionalList("needs", "need", job -> job.asText("the job")),
                operation.optionalNumber("progress").orElse(0.0),
                operation
                        .optional("running")
                        .map(running -> readRunning(running, main))
                        .orElse(null));
    }

    private static Option readOption(JsonObject option) {
        return new Option(
                option.text("group"),
                option.number("time"),
                option.optionalNumber("sd").orElse(null),
                option.optionalNumber("setup").orElse(0.0));
    }

    private static Operation.Running readRunning(JsonValue value, Option main) {
        String what = "the field \"running\"";
        value.asMap(what, "Name the machine, as in {\"machine\": 2}, or enter {} for the first.");
        JsonObject running = value.asObject(what, RUNNING);
        return new Operation.Running(
                running.optionalText("group").orElse(main.group()),
                running.optionalWhole("machine", Group.MACHINES).orElse(1));
    }

    static void write(JsonWriter json, Job job) throws IOException {
        json.text("name", job.name());
        json.text("part", job.product().part());
        json.number("quantity", job.product().quantity());
        json.text("customer", job.product().customer());
        json.text("family", job.product().family());
        json.numberUnless("size", job.size(), 1);
        writeWhen(json, "release", job.releaseAsGiven());
        if (job.dueAsGiven().isPresent()) {
            writeWhen(json, "due", job.dueAsGiven().get());
        }
        json.number("weight", job.weight());
        json.objects("operations", job.operations(), operation -> writeOperation(json, operation));
    }

    private static void writeWhen(JsonWriter json, String field, When when) throws IOException {
        if (when.date() == null) {
            json.number(field, when.time());
        } else {
            json.text(field, when.plain());
        }
    }

    private static void writeOperation(JsonWriter json, Operation operation) throws IOException {
        json.text("name", operation.name());
        writeOption(json, operation.main());
        json.text("family", operation.family());
        json.objectsIfAny("alternatives", operation.alternatives(), option -> writeOption(json, option));
        json.numberUnless("wait", operation.waitAfter(), 0);
        if (!operation.release().equals(When.START)) {
            writeWhen(json, "release", operation.release());
        }
        json.textsIfAny("needs", operation.needs());
        json.numberUnless("progress", operation.progress(), 0);
        Operation.Running running = operation.running();
        if (running != null) {
            json.object("running", fields -> {
                fields.text("group", running.group().equals(operation.group()) ? null : running.group());
                fields.whole("machine", running.machine());
            });
        }
    }

    private static void writeOption(JsonWriter json, Option option) throws IOException {
        json.text("group", option.group());
        json.number("time", option.time());
        json.number("sd", option.sd());
        json.numberUnless("setup", option.setup(), 0);
    }
}
