package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Queues;
import org.shoplab.engine.uncertainty.Dice;

/** Any waiting operation, each as likely as the others: the yardstick of Conway, Maxwell and Miller (1967). */
public final class RandomChoice extends DispatchingRule {
    private Dice dice = Dice.forSearch();

    @Override
    public void useDice(Dice ofReplication) {
        dice = ofReplication;
    }

    /** A plain shop takes one throw for each choice. */
    @Override
    public int pick(Queues queues, int group) {
        int[] waiting = queues.queueInFileOrder(group);
        return waiting[dice.below(waiting.length)];
    }

    @Override
    double priority(Queues queues, Candidate start) {
        return dice.uniform();
    }
}
