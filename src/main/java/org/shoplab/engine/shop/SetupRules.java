package org.shoplab.engine.shop;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Range;

/**
 * How a group's set-ups depend on the family that a machine last worked on.
 *
 * @param sameFamily the share of an operation's own set-up that remains within one family
 * @param families what the first so many machines are set up for at time 0
 */
public record SetupRules(List<Changeover> changeovers, double sameFamily, List<@Nullable String> families) {
    public static final SetupRules NONE = new SetupRules(List.of(), 0, List.of());

    /** The set-up between two families. An absent end means any. */
    public record Changeover(
            @Nullable String from, @Nullable String to, double time) {
        public Changeover {
            Names.checkIfPresent("the family", from);
            Names.checkIfPresent("the family", to);
            time = Range.NOT_NEGATIVE.check("the time", time);
        }

        public String words() {
            return "from %s to %s"
                    .formatted(requireNonNullElse(from, "any family"), requireNonNullElse(to, "any family"));
        }
    }

    public SetupRules {
        changeovers = List.copyOf(changeovers);
        sameFamily = new Range(0, 1).check("the sameFamily", sameFamily);
        families = Collections.unmodifiableList(new ArrayList<>(families));
        for (String family : families) {
            Names.checkIfPresent("the family", family);
        }
    }

    SetupRules forAtMost(int machines) {
        return new SetupRules(changeovers, sameFamily, families.subList(0, Math.min(machines, families.size())));
    }

    SetupRules scaledBy(double factor) {
        return new SetupRules(
                changeovers.stream()
                        .map(one -> new Changeover(one.from, one.to, factor * one.time))
                        .toList(),
                sameFamily,
                families);
    }
}
