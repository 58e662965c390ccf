package org.shoplab.testing;

import java.util.List;
import org.shoplab.engine.shop.Shop;

/** Factories for tests: small ones written out, and seeded random ones. */
public final class Factories {
    private Factories() {}

    /** Up to 5 groups and 9 jobs, with a few of a factory's features, or many, or all. */
    public static Shop random(long seed) {
        Dice dice = new Dice(seed);
        RandomPlant plant = new RandomPlant(dice);
        return new Shop(
                "Random",
                dice.unit().label(),
                plant.timeline(),
                plant.crews(),
                plant.groups(),
                new RandomJobs(dice, plant.groups()).draw());
    }

    /** Takes the fields of a shop's document without its braces and its format, and with ' in place of ". */
    public static Shop parse(String fields) {
        String document = "{\"format\": 1, " + fields.replace('\'', '"') + "}";
        return Imports.shop(Imports.read(List.of(Imports.file("Test.json", document))));
    }
}
