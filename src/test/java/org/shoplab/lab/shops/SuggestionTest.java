package org.shoplab.lab.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Shops;

class SuggestionTest {
    private static final Operation SAWING = new Operation("Saw", 5, 2.0);
    private static final Job DATED = Shops.job("A", 9, SAWING);
    private static final Job UNDATED = new Job("B", 0, null, 1, List.of(SAWING));

    @Test
    void aShopThatLacksNothingGetsNoNote() {
        assertThat(Suggestion.noteFor(Shops.of(DATED))).isEmpty();
    }

    @Test
    void aShopWithNoDueDatesIsOfferedADueFactor() {
        assertThat(Suggestion.noteFor(Shops.of(UNDATED)))
                .isEqualTo("This shop has no due dates of its own, so we suggest a due factor of 1.5 to start with.");
    }

    @Test
    void aPartNeedsNoDueDate() {
        Shop factory = FactoryFiles.everyFieldWith(
                "{\"name\": \"Gearbox\"",
                "{\"name\": \"Spare\", \"operations\": [{\"group\": \"Saw\", \"time\": 1}]}, {\"name\": \"Gearbox\"");

        assertThat(Suggestion.noteFor(FactoryFiles.everyField())).isEmpty();
        assertThat(Suggestion.noteFor(factory)).startsWith("This shop has 1 job with no due date, so");
    }

    @Test
    void aShopWithSomeDueDatesIsToldThatTheFactorReplacesThem() {
        assertThat(Suggestion.noteFor(Shops.of(DATED, UNDATED)))
                .startsWith("This shop has 1 job with no due date, so")
                .endsWith("A due factor replaces the due dates of the other jobs too.");
    }
}
