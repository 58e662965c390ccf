package org.shoplab.formats.documents;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.formats.json.JsonObject;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.text.TextFile;

/** Reads the plan document: a sequence of operations for each machine of a shop. */
public final class PlanDocument {
    private static final List<String> MACHINE = List.of("group", "machine", "sequence");
    private static final List<String> ENTRY = List.of("job", "operation");

    private final Layout layout;
    private final Map<String, Integer> groups;
    private final Map<String, Integer> jobs;

    private PlanDocument(Layout layout) {
        this.layout = layout;
        groups = positions(layout.shop().groups().stream().map(Group::name).toList());
        jobs = positions(layout.shop().jobs().stream().map(Job::name).toList());
    }

    private record Sequence(int machine, List<Integer> operations, int line) {}

    public static Plan read(TextFile file, Layout layout) {
        return file.parse(new PlanDocument(layout)::readPlan);
    }

    private Plan readPlan(String text) {
        JsonObject plan = JsonReader.document(text, "plan", List.of("machines"));
        List<List<Integer>> sequences = Plan.emptySequences(layout);
        Set<Integer> seen = new HashSet<>();
        for (Sequence sequence : plan.list("machines", "sequence", this::readSequence)) {
            if (!seen.add(sequence.machine())) {
                throw new InputException("the machine %s has two sequences. Keep one."
                                .formatted(layout.machineName(sequence.machine())))
                        .atLine(sequence.line());
            }
            sequences.get(sequence.machine()).addAll(sequence.operations());
        }
        return Plan.of(layout, sequences);
    }

    private Sequence readSequence(JsonValue value) {
        JsonObject machine = value.asObject("the machine", MACHINE);
        int group = find("group", machine.text("group"), groups);
        int number = machine.optionalWhole(
                        "machine", new Range(1, layout.group(group).machines()))
                .orElse(1);
        return new Sequence(
                layout.firstMachine(group) + number - 1,
                machine.list("sequence", "entry", this::readEntry),
                value.line());
    }

    private int readEntry(JsonValue value) {
        JsonObject entry = value.asObject("the entry", ENTRY);
        int job = find("job", entry.text("job"), jobs);
        return layout.firstOperation(job)
                + entry.whole(
                        "operation", new Range(1, layout.job(job).operations().size()))
                - 1;
    }

    private static int find(String kind, String name, Map<String, Integer> known) {
        Integer position = known.get(name);
        if (position == null) {
            throw Words.unknown(kind, name, List.copyOf(known.keySet()));
        }
        return position;
    }

    private static Map<String, Integer> positions(List<String> names) {
        Map<String, Integer> positions = new LinkedHashMap<>();
        names.forEach(name -> positions.put(name, positions.size()));
        return positions;
    }
}
