package org.shoplab.engine.simulation;

import org.shoplab.engine.factory.Load;

/** How a policy acts. */
@FunctionalInterface
public interface Starter {
    /** The start must be possible, as {@link Floor#canStart} says. */
    void start(int machine, Load load);
}
