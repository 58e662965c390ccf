package org.shoplab.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import org.shoplab.engine.calendar.IsoDates;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Fixtures;

/** The machine shop with several copies of its orders, at the same load. */
final class LargerFactory {
    /** About as long as its orders keep it busy. */
    private static final int WEEKS_OF_WORK = 5;

    private LargerFactory() {}

    /** The same plant, with each copy released that much later. Those have not begun, and leave out the steps that are done. */
    static Shop overMoreWeeks(int copies) {
        return withCopies(copies, plant -> {}, (job, copy) -> {
            if (copy > 0
                    && !isDone(job.get("operations").get(job.get("operations").size() - 1))) {

                postpone(job, "release", copy);
                postpone(job, "due", copy);
                job.withArrayProperty("operations")
                        .removeIf(LargerFactory::isDone)
                        .forEach(step -> {
                            ((ObjectNode) step).remove(List.of("progress", "running"));
                            postpone((ObjectNode) step, "release", copy);
                        });
            }
        });
    }

    /** All at once, on so many times the machines and people. */
    static Shop onALargerPlant(int copies) {
        Map<String, Integer> machines = new HashMap<>();
        Consumer<ObjectNode> enlarge = plant -> {
            for (JsonNode group : plant.get("groups")) {
                machines.put(
                        group.get("name").textValue(), group.path("machines").asInt(0));
                multiply(group, "machines", copies);
            }
            plant.get("crews")
                    .findValues("shifts")
                    .forEach(shifts -> shifts.forEach(shift -> multiply(shift, "size", copies)));
        };
        return withCopies(copies, enlarge, (job, copy) -> {
            for (JsonNode step : job.get("operations")) {
                if (step.get("running") instanceof ObjectNode running) {
                    int before = copy
                            * machines.get(running.path("group")
                                    .asText(step.get("group").textValue()));
                    running.put("machine", running.path("machine").asInt(1) + before);
                }
            }
        });
    }

    private static Shop withCopies(int copies, Consumer<ObjectNode> changePlant, ObjIntConsumer<ObjectNode> changeJob) {
        ObjectNode shop = (ObjectNode) Fixtures.json(ShopDocument.write(Fixtures.factory("machine-shop")));
        changePlant.accept(shop);
        JsonNode originals = shop.remove("jobs");
        for (int copy = 0; copy < copies; copy++) {
            String mark = "/" + copy;
            for (JsonNode original : originals) {
                ObjectNode job = original.deepCopy();
                job.put("name", job.get("name").textValue() + mark);
                for (JsonNode step : job.findParents("needs")) {
                    List<String> parts = step.get("needs")
                            .valueStream()
                            .map(part -> part.textValue() + mark)
                            .toList();
                    parts.forEach(((ObjectNode) step).putArray("needs")::add);
                }
                changeJob.accept(job, copy);
                shop.withArrayProperty("jobs").add(job);
            }
        }
        return ShopDocument.read(new TextFile("larger", shop.toString()));
    }

    private static boolean isDone(JsonNode step) {
        return step.path("progress").asDouble() == 1;
    }

    private static void multiply(JsonNode owner, String field, int factor) {
        if (owner.has(field)) {
            ((ObjectNode) owner).put(field, factor * owner.get(field).intValue());
        }
    }

    /** A release of 0 is the start. */
    private static void postpone(ObjectNode owner, String field, int copy) {
        if (owner.has(field)) {
            String date = owner.get(field).asText().equals("0")
                    ? "2027-03-01"
                    : owner.get(field).textValue();
            owner.put(field, IsoDates.plain(IsoDates.parse(field, date).plusWeeks((long) WEEKS_OF_WORK * copy)));
        }
    }
}
