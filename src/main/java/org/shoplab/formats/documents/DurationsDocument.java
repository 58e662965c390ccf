package org.shoplab.formats.documents;

import java.util.ArrayList;
import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Range;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.shop.Layout;
import org.shoplab.formats.json.JsonReader;
import org.shoplab.formats.json.JsonValue;
import org.shoplab.formats.text.TextFile;

/** Reads actual times: a list of replications, each a list with one time for every operation in file order. */
public final class DurationsDocument {
    private DurationsDocument() {}

    public static List<double[]> read(TextFile file, Layout layout) {
        return file.parse(text -> {
            List<double[]> replications = new ArrayList<>();
            for (JsonValue replication : JsonReader.parse(text).asList("the document")) {
                try {
                    replications.add(readReplication(replication, layout));
                } catch (InputException fault) {
                    throw fault.atLine(replication.line()).within("replication " + (replications.size() + 1));
                }
            }
            if (replications.isEmpty()) {
                throw new InputException("the list has no replications. Add a list of times for each.");
            }
            return replications;
        });
    }

    private static double[] readReplication(JsonValue replication, Layout layout) {
        List<JsonValue> times = replication.asList("the replication");
        if (times.size() != layout.operationCount()) {
            throw new InputException("it has %s, but the shop has %s. Give one time for each."
                    .formatted(Words.count(times.size(), "time"), Words.count(layout.operationCount(), "operation")));
        }
        double[] durations = new double[times.size()];
        for (int operation = 0; operation < durations.length; operation++) {
            JsonValue time = times.get(operation);
            try {
                durations[operation] = Range.NOT_NEGATIVE.check("the time", time.asNumber("the time"));
            } catch (InputException fault) {
                throw fault.atLine(time.line()).within(layout.operationName(operation));
            }
        }
        return durations;
    }
}
