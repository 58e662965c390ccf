package org.shoplab.engine.factory;

/** What can make a shop more than a plain one. */
public enum Feature {
    SETUPS("set-ups"),
    ALTERNATIVES("alternative groups"),
    OWN_HOURS("groups with their own hours"),
    CREWS("crews"),
    BATCHES("batches"),
    SUPPLIERS("outside groups"),
    WAITS("waits"),
    OPERATION_RELEASES("operations with their own release"),
    ASSEMBLIES("assemblies"),
    PROGRESS("work in progress");

    private final String words;

    Feature(String words) {
        this.words = words;
    }

    public String words() {
        return words;
    }
}
