package org.shoplab.engine.policy;

import java.util.List;
import java.util.Optional;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;

/** One entry of the {@link Catalogue}. */
public record PolicyKind(
        String name, String title, String help, List<Parameter> parameters, Effort effort, Factory factory) {

    /** Builds the policies of one kind, and knows what that takes. */
    @FunctionalInterface
    public interface Factory {
        /** For one thread. */
        Policy create(PolicySpec spec, PolicyContext context, StopSignal stop);

        /** The work that {@link #create} will ask the context for. */
        default Optional<Preparation> preparation(PolicySpec spec) {
            return Optional.empty();
        }

        /** The cost of a replication, as a multiple of that with the default parameters. */
        default double relativeEffort(PolicySpec spec) {
            return 1;
        }
    }

    public Parameter parameter(String parameterName) {
        if (parameters.isEmpty()) {
            throw new InputException("%s takes no parameters. Remove %s.".formatted(name, Words.quoted(parameterName)));
        }
        return Words.choose("parameter", parameterName, parameters, Parameter::name);
    }
}
