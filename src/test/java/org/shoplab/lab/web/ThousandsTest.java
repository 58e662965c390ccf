package org.shoplab.lab.web;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.input.Numbers;
import org.shoplab.formats.text.Figures;

class ThousandsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.5, 999, 1000, -1250.5, 12_310, 200_000, 1_234_567.5})
    void aFieldReadsWhatAPagePrints(double value) {
        FormValues form = new FormValues().set("time", new Figures(1).of(value));

        assertThat(form.readNumber("time", text -> Numbers.parse("the time", text)))
                .contains(value);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"1,5", "0,250", "00,250", "1,25", "1,0000", "1000,000", "1.000,5", ",500", "1, 000", "1,000,"})
    void aCommaThatGroupsNoThousandsIsRefusedAsItWasTyped(String typed) {
        FormValues form = new FormValues().set("time", typed);

        assertThat(form.readNumber("time", text -> Numbers.parse("the time", text)))
                .isEmpty();
        assertThat(form.error("time")).contains('"' + typed + '"', "such as 2 or 0.5");
    }
}
