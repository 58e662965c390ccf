package org.shoplab.formats.documents;

import java.io.IOException;
import java.util.List;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.NamedPlan.Sequence;
import org.shoplab.engine.plan.NamedPlan.Step;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.plan.PlanBuilder;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.json.JsonWriter;
import org.shoplab.formats.text.TextFile;

/** Reads and writes the plan document: a sequence of operations for each machine. A scenario holds such plans, with names. */
public final class PlanDocument {
    private static final List<String> NAMED = List.of("format", "name", "machines");
    private static final List<String> MACHINE = List.of("group", "machine", "sequence");
    private static final List<String> ENTRY = List.of("job", "operation", "load");
    private static final Range OPERATIONS = new Range(1, Shop.MOST_OPERATIONS);

    private PlanDocument() {}

    /** It holds each entry against the shop as it is read, so that a fault has a line. */
    public static Plan read(TextFile file, Layout layout) {
        return file.parse(text -> {
            PlanBuilder plan = new PlanBuilder(layout);
            JsonReader.document(text, "plan", List.of("name", "machines"))
                    .list("machines", "sequence", sequence -> addSequence(sequence, plan));
            return plan.build();
        });
    }

    private static List<Step> addSequence(JsonValue value, PlanBuilder plan) {
        JsonObject sequence = value.asObject("the machine", MACHINE);
        int machine = plan.newSequence(sequence.text("group"), numberOf(sequence));
        return sequence.list("sequence", "entry", entry -> {
            Step step = readStep(entry);
            plan.add(machine, step);
            return step;
        });
    }

    /** With no shop to hold it against. */
    public static NamedPlan readNamed(JsonValue value) {
        JsonObject plan = value.asObject("the plan", NAMED);
        return new NamedPlan(plan.text("name"), plan.list("machines", "sequence", PlanDocument::readSequence));
    }

    private static Sequence readSequence(JsonValue value) {
        JsonObject sequence = value.asObject("the machine", MACHINE);
        return new Sequence(
                sequence.text("group"), numberOf(sequence), sequence.list("sequence", "entry", PlanDocument::readStep));
    }

    private static int numberOf(JsonObject sequence) {
        return sequence.optionalWhole("machine", Group.MACHINES).orElse(1);
    }

    private static Step readStep(JsonValue value) {
        JsonObject entry = value.asObject("the entry", ENTRY);
        return new Step(
                entry.text("job"),
                entry.whole("operation", OPERATIONS),
                entry.optionalWhole("load", OPERATIONS).orElse(null));
    }

    public static String write(NamedPlan plan) {
        return JsonWriter.toText(2, json -> {
            json.whole("format", JsonReader.FORMAT);
            writeFields(plan, json);
        });
    }

    static void writeFields(NamedPlan plan, JsonWriter json) throws IOException {
        json.text("name", plan.name());
        json.objects("machines", plan.sequences(), sequence -> {
            json.text("group", sequence.group());
            json.whole("machine", sequence.machine());
            json.objects("sequence", sequence.steps(), step -> {
                json.text("job", step.job());
                json.whole("operation", step.operation());
                if (step.load() != null) {
                    json.whole("load", step.load());
                }
            });
        });
    }
}
