package org.shoplab.engine.policy;

import org.shoplab.engine.simulation.Policy;

/** A policy that can say why it chose as it did. Listening never changes its choices. */
public interface ExplainingPolicy extends Policy {
    void explainTo(DecisionListener listener);
}
