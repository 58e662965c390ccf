package org.shoplab.formats.results;

import static java.util.stream.Collectors.joining;

import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.input.Words;

/** Says which policies chose a horizon of their own. */
public final class HorizonNote {
    private HorizonNote() {}

    /** Empty if none did. */
    public static String of(Experiment experiment, int cell) {
        CompiledShop shop = experiment.compiled(cell);
        return experiment.scenario().policies().stream()
                .flatMap(policy -> policy.chosenHorizon(shop).stream()
                        .map(horizon -> "%s chose a horizon of %s for this factory."
                                .formatted(policy, Words.count(horizon, "operation"))))
                .collect(joining(" "));
    }
}
