package org.shoplab.lab.imports;

import java.util.Map;
import org.shoplab.engine.generator.Knob;
import org.shoplab.engine.generator.RandomShop;
import org.shoplab.engine.shop.Shop;
import org.shoplab.lab.memory.RequestHeap;

/** Draws a random shop once the heap has room for it, since a few numbers can ask for the largest. */
final class RandomShops {
    /** In its document. */
    private static final int BYTES_OF_AN_OPERATION = 100;

    private RandomShops() {}

    static Shop draw(Map<Knob, Double> knobs, long seed) {
        double operations = knobs.getOrDefault(Knob.JOBS, Knob.JOBS.defaultValue())
                * knobs.getOrDefault(Knob.OPERATIONS, Knob.OPERATIONS.defaultValue());
        RequestHeap.reserveForInput(BYTES_OF_AN_OPERATION * (long) Math.min(operations, Shop.MOST_OPERATIONS));
        return RandomShop.of(knobs, seed);
    }
}
