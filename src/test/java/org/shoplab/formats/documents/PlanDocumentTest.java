package org.shoplab.formats.documents;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Shops;

class PlanDocumentTest {
    private static final String VALID = """
            {"format": 1, "machines": [
             {"group": "Saw", "machine": 1, "sequence": [{"job": "B", "operation": 1}, {"job": "A", "operation": 1}]},
             {"group": "Mill", "sequence": [{"job": "A", "operation": 2}]}]}""";
    private static final Layout LAYOUT = new Layout(Shops.of(
            Shops.job("A", 9, new Operation("Saw", 1), new Operation("Mill", 1)),
            Shops.job("B", 9, new Operation("Saw", 1))));

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "job": "B"|"job": "Order 7"|line 2, sequence 1, entry 1: the job "Order 7" is unknown. Use A or B.
            "job": "B"|"job": "A"|job A, operation 1 appears twice
            "operation": 2|"operation": 3|line 3, sequence 2, entry 1: there is no operation 3 in job A, which has 2 operations.
            "machine": 1|"machine": 2|line 2, sequence 1: there is no machine 2 in Saw, which has 1 machine.
            "group": "Mill"|"group": "Saw"|line 3, sequence 2: the machine Saw has two sequences
            {"job": "B", "operation": 1}|{"job": "A", "operation": 2}|job A, operation 2 is planned on Saw, but it needs Mill
            {"job": "A", "operation": 2}|''|job A, operation 2 is on no machine
            """)
    void aFaultIsNamed(String good, String bad, String message) {
        assertThatThrownBy(() -> PlanDocument.read(new TextFile("plan.json", VALID.replace(good, bad)), LAYOUT))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
