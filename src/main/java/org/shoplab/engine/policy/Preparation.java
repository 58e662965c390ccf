package org.shoplab.engine.policy;

import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.StopSignal;
import org.shoplab.engine.uncertainty.ShopModel;

/**
 * Work that a policy needs before its first replication, such as a search for a plan. It depends only on the shop and the
 * conditions, so it is done once for each cell, and policies with equal preparations share it.
 */
public interface Preparation {
    /** Names it among the preparations of a cell. It is stored with the result. */
    String key();

    /** The result is stored, so what its numbers mean must not change under the same key. */
    double[] carryOut(ShopModel model, StopSignal stop);

    /** Roughly, to within a factor of a few. */
    double seconds(Shop shop);

    /** Refuses a shop, as a cell equips it, that is too large. */
    default void checkFits(Layout layout) {}

    /** False for work that knows only the textbook job shop. Its policy then refuses any other. */
    default boolean takesFactories() {
        return false;
    }
}
