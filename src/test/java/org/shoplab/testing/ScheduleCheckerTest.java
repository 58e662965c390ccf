package org.shoplab.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

class ScheduleCheckerTest {
    private static final Shop SHOP = Shops.of(
            Shops.job("A", 9, new Operation("Saw", 2), new Operation("Mill", 2)),
            new Job("B", 1, 9.0, 1, List.of(new Operation("Saw", 2))));

    @ParameterizedTest
    @CsvSource({
        "0, 2, 4, ''",
        "0, 1, 3, 2 overlaps another",
        "1, 4, 6, 2 is in the wrong group",
        "0, 2, 5, 2 has the wrong length",
        "0, -2, 0, 2 starts early"
    })
    void findsEachKindOfFault(int machine, double start, double end, String fault) {
        List<Slot> slots = List.of(new Slot(0, 0, 2), new Slot(1, 2, 4), new Slot(machine, start, end));
        assertThat(String.join(", ", ScheduleChecker.faults(SHOP, new double[] {2, 2, 2}, slots)))
                .isEqualTo(fault);
    }
}
