package org.shoplab.engine.rules;

import org.shoplab.engine.simulation.Floor;
import org.shoplab.engine.simulation.Policy;
import org.shoplab.engine.uncertainty.Dice;

/** Any waiting operation, each as likely as the others: the yardstick of Conway, Maxwell and Miller (1967). */
public final class RandomChoice implements Policy {
    private Dice dice = Dice.forSearch();

    @Override
    public void useDice(Dice ofReplication) {
        dice = ofReplication;
    }

    @Override
    public int choose(Floor floor, int machine) {
        int group = floor.model().layout().groupOfMachine(machine);
        return floor.queued(group, dice.below(floor.queueLength(group)));
    }
}
