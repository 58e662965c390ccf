package org.shoplab.engine.policy;

import java.util.List;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/** One entry of the {@link Catalogue}. */
public record PolicyKind(
        String name, String title, String help, List<Parameter> parameters, Effort effort, Factory factory) {

    /** Builds a policy for one thread. */
    @FunctionalInterface
    public interface Factory {
        Policy create(PolicySpec spec, ShopModel model, StopSignal stop);
    }

    public Parameter parameter(String parameterName) {
        if (parameters.isEmpty()) {
            throw new InputException("%s takes no parameters. Remove %s.".formatted(name, Words.quoted(parameterName)));
        }
        return Words.choose("parameter", parameterName, parameters, Parameter::name);
    }
}
