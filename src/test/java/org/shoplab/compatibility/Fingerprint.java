package org.shoplab.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.TreeMap;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.experiment.LocalResults;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.experiment.Outcomes;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.formats.documents.ScenarioDocument;
import org.shoplab.formats.text.TextFile;

/** Hashes of the exact bits that a policy gives on a shop: one for each part, so that a failure shows what moved. */
final class Fingerprint {
    private static final int REPLICATIONS = 6;

    /** Named one by one, so that a new measure leaves the hashes as they are. */
    private static final List<Measure> MEASURES = List.of(
            Measure.TARDINESS, Measure.WEIGHTED_TARDINESS, Measure.TARDY_JOBS, Measure.MAKESPAN, Measure.FLOW_TIME);

    private final Hash schedules = new Hash();
    private final Hash measures = new Hash();
    private final Hash choices = new Hash();
    private final Hash tallies = new Hash();
    private final Hash preparations = new Hash();

    private Fingerprint() {}

    static String of(PinnedShop pinned, String policy) {
        String document = "{'format': 1, 'replications': %s, 'seed': 7, 'policies': ['%s'], 'conditions': %s}"
                .formatted(REPLICATIONS, policy, pinned.conditions());
        Scenario scenario = ScenarioDocument.read(new TextFile("scenario.json", document.replace('\'', '"')));
        Experiment experiment = new Experiment(pinned.shop(), scenario);
        // Chunks of a fixed size, since each has its own log of choices.
        LocalResults results = LocalResults.run(experiment, round -> round.cutInto(REPLICATIONS), 1, true, done -> {});
        Fingerprint print = new Fingerprint();
        for (int cell = 0; cell < experiment.cells().size(); cell++) {
            print.add(results, cell);
        }
        return String.join(
                " ",
                print.schedules.text(),
                print.measures.text(),
                print.choices.text(),
                print.tallies.text(),
                print.preparations.text());
    }

    private void add(LocalResults results, int cell) {
        Experiment experiment = results.experiment();
        for (Outcomes outcomes : results.outcomes(cell, 0)) {
            for (Schedule schedule : experiment.cell(cell).replay(outcomes)) {
                for (int operation = 0; operation < experiment.shop().operationCount(); operation++) {
                    schedules.addNumbers(
                            schedule.machine(operation), schedule.start(operation), schedule.end(operation));
                }
            }
            MEASURES.forEach(measure -> measures.addNumbers(outcomes.values(measure)));
            choices.addBytes(outcomes.choices());
            Arrays.stream(outcomes.groupTally()).forEach(tallies::addBits);
        }
        new TreeMap<>(results.prepared(cell)).forEach((key, numbers) -> {
            preparations.addBytes(key.getBytes(UTF_8));
            preparations.addNumbers(numbers);
        });
    }

    private static final class Hash {
        private final MessageDigest digest;
        private boolean isEmpty = true;

        Hash() {
            try {
                digest = MessageDigest.getInstance("SHA-256");
            } catch (NoSuchAlgorithmException impossible) {
                throw new AssertionError(impossible);
            }
        }

        void addBytes(byte[] bytes) {
            digest.update(bytes);
            isEmpty = false;
        }

        void addBits(long bits) {
            addBytes(ByteBuffer.allocate(Long.BYTES).putLong(bits).array());
        }

        void addNumbers(double... numbers) {
            Arrays.stream(numbers).mapToLong(Double::doubleToLongBits).forEach(this::addBits);
        }

        String text() {
            return isEmpty ? "-" : HexFormat.of().formatHex(digest.digest(), 0, 4);
        }
    }
}
