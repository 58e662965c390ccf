package org.shoplab.engine.experiment;

import org.shoplab.engine.uncertainty.Moments;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * How busy a group was, on average over the replications.
 *
 * @param utilisation the share of its machines' open time, from the first release to the last completion, that went to
 *     set-ups, runs and repairs. It is 0 for an outside group
 * @param waiting the mean time that one of its operations was ready before it started
 * @param setup the part of the utilisation that is set-ups
 */
public record GroupUse(double utilisation, double waiting, double setup) {
    /** The part that is repairs. Failures come with work, so they take the same share of every run on the group. */
    public double repair(ShopModel model, int group) {
        return (utilisation - setup) * Moments.repairShare(model.layout().group(group), model.conditions());
    }

    /** The part that is neither set-ups nor repairs. */
    public double run(ShopModel model, int group) {
        return utilisation - setup - repair(model, group);
    }
}
