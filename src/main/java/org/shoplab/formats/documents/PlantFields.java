package org.shoplab.formats.documents;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Hours;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Crew;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Opening;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Staffing;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;

/** Reads and writes the groups and crews of the shop document. A field that has its default is not written. */
public final class PlantFields {
    private static final List<String> GROUP = List.of(
            "name",
            "machines",
            "mtbf",
            "repairTime",
            "machineNames",
            "hours",
            "overtime",
            "downtime",
            "changeovers",
            "sameFamily",
            "families",
            "crew",
            "attend",
            "batch",
            "outside");
    private static final List<String> SPAN = List.of("from", "to");
    private static final List<String> DOWNTIME = List.of("from", "to", "machine");
    private static final List<String> CHANGEOVER = List.of("from", "to", "time");
    private static final List<String> BATCH = List.of("capacity", "minimum", "patience");
    private static final List<String> CREW = List.of("name", "shifts", "overtime");
    private static final List<String> SHIFT = List.of("hours", "size", "absences");
    private static final List<String> PEOPLE = List.of("from", "to", "size");

    private PlantFields() {}

    public static Group readGroup(JsonValue value) {
        JsonObject group = value.asObject("the group", GROUP);
        return new Group(
                group.text("name"),
                group.optionalWhole("machines", Group.MACHINES).orElse(1),
                Breakdowns.of(
                        group.optionalNumber("mtbf").orElse(null),
                        group.optionalNumber("repairTime").orElse(null)),
                group.optionalList("machineNames", "machine", name -> name.asText("the name")),
                new Opening(
                        readHours(group),
                        group.optionalList(
                                "overtime", "overtime", span -> readSpan(span.asObject("the overtime", SPAN))),
                        group.optionalList("downtime", "downtime", PlantFields::readDowntime)),
                new SetupRules(
                        group.optionalList("changeovers", "changeover", PlantFields::readChangeover),
                        group.optionalNumber("sameFamily").orElse(0.0),
                        readFamilies(group)),
                readStaffing(group),
                group.optional("batch").map(PlantFields::readBatch).orElse(null),
                group.optional("outside")
                        .map(outside -> outside.asBoolean("the field \"outside\""))
                        .orElse(false));
    }

    private static @Nullable Hours readHours(JsonObject owner) {
        return owner.optional("hours")
                .map(text -> text.parseText("the field \"hours\"", Hours::parse))
                .orElse(null);
    }

    private static Span readSpan(JsonObject span) {
        return Span.parse(
                span.required("from").asText("the field \"from\""),
                span.required("to").asText("the field \"to\""));
    }

    private static Opening.Downtime readDowntime(JsonValue value) {
        JsonObject downtime = value.asObject("the downtime", DOWNTIME);
        return new Opening.Downtime(
                readSpan(downtime),
                downtime.optionalWhole("machine", Group.MACHINES).orElse(null));
    }

    private static SetupRules.Changeover readChangeover(JsonValue value) {
        JsonObject changeover = value.asObject("the changeover", CHANGEOVER);
        return new SetupRules.Changeover(
                changeover.optionalText("from").orElse(null),
                changeover.optionalText("to").orElse(null),
                changeover.number("time"));
    }

    private static List<@Nullable String> readFamilies(JsonObject group) {
        List<@Nullable String> families = new ArrayList<>();
        for (JsonValue family : group.optionalList("families", "family", value -> value)) {
            families.add(family.isNull() ? null : family.asText("a machine's family"));
        }
        return families;
    }

    private static @Nullable Staffing readStaffing(JsonObject group) {
        Optional<Staffing.Attend> attend =
                group.optional("attend").map(text -> text.parseText("the field \"attend\"", Staffing.Attend::parse));
        if (attend.isPresent() && group.optional("crew").isEmpty()) {
            throw new InputException("it has \"attend\" but no crew. Name its crew, or remove \"attend\".");
        }
        return group.optionalText("crew")
                .map(crew -> new Staffing(crew, attend.orElse(Staffing.Attend.RUN)))
                .orElse(null);
    }

    private static Batch readBatch(JsonValue value) {
        JsonObject batch = value.asObject("the batch", BATCH);
        return value.located(() -> new Batch(
                batch.number("capacity"),
                batch.optionalNumber("minimum").orElse(0.0),
                batch.optionalNumber("patience").orElse(null)));
    }

    public static Crew readCrew(JsonValue value) {
        JsonObject crew = value.asObject("the crew", CREW);
        return new Crew(
                crew.text("name"),
                crew.optional("shifts").isPresent()
                        ? crew.list("shifts", "shift", PlantFields::readShift)
                        : List.of(Crew.Team.ONE_PERSON),
                crew.optionalList("overtime", "overtime", PlantFields::readPeople));
    }

    private static Crew.Team readShift(JsonValue value) {
        JsonObject shift = value.asObject("the shift", SHIFT);
        return new Crew.Team(
                readHours(shift),
                shift.optionalWhole("size", Crew.SIZE).orElse(1),
                shift.optionalList("absences", "absence", PlantFields::readPeople));
    }

    private static Crew.People readPeople(JsonValue value) {
        JsonObject people = value.asObject("the entry", PEOPLE);
        return new Crew.People(
                readSpan(people), people.optionalWhole("size", Crew.SIZE).orElse(1));
    }

    static void writeGroup(JsonWriter json, Group group) throws IOException {
        json.text("name", group.name());
        if (group.outside()) {
            json.flag("outside");
        } else {
            json.whole("machines", group.machines());
        }
        Breakdowns breakdowns = group.breakdowns();
        if (breakdowns != null) {
            json.number("mtbf", breakdowns.mtbf());
            json.number("repairTime", breakdowns.repairTime());
        }
        json.textsIfAny("machineNames", group.machineNames());
        writeOpening(json, group.opening());
        writeSetups(json, group.setups());
        Staffing staffing = group.staffing();
        if (staffing != null) {
            json.text("crew", staffing.crew());
            json.text("attend", staffing.attend().key());
        }
        Batch batch = group.batch();
        if (batch != null) {
            json.object("batch", fields -> {
                fields.number("capacity", batch.capacity());
                fields.numberUnless("minimum", batch.minimum(), 0);
                fields.number("patience", batch.patience());
            });
        }
    }

    private static void writeOpening(JsonWriter json, Opening opening) throws IOException {
        writeHours(json, opening.hours());
        json.objectsIfAny("overtime", opening.overtime(), span -> writeSpan(json, span));
        json.objectsIfAny("downtime", opening.downtime(), downtime -> {
            writeSpan(json, downtime.span());
            if (downtime.machine() != null) {
                json.whole("machine", downtime.machine());
            }
        });
    }

    private static void writeSetups(JsonWriter json, SetupRules setups) throws IOException {
        json.objectsIfAny("changeovers", setups.changeovers(), changeover -> {
            json.text("from", changeover.from());
            json.text("to", changeover.to());
            json.number("time", changeover.time());
        });
        json.numberUnless("sameFamily", setups.sameFamily(), 0);
        json.textsIfAny("families", setups.families());
    }

    static void writeCrew(JsonWriter json, Crew crew) throws IOException {
        json.text("name", crew.name());
        json.objects("shifts", crew.shifts(), shift -> {
            writeHours(json, shift.hours());
            json.whole("size", shift.size());
            writePeople(json, "absences", shift.absences());
        });
        writePeople(json, "overtime", crew.overtime());
    }

    private static void writePeople(JsonWriter json, String field, List<Crew.People> entries) throws IOException {
        json.objectsIfAny(field, entries, people -> {
            writeSpan(json, people.span());
            json.numberUnless("size", people.size(), 1);
        });
    }

    private static void writeHours(JsonWriter json, @Nullable Hours hours) throws IOException {
        json.text("hours", hours == null ? null : hours.text());
    }

    private static void writeSpan(JsonWriter json, Span span) throws IOException {
        json.text("from", span.fromText());
        json.text("to", span.toText());
    }
}
