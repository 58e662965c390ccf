package org.shoplab.engine.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;

class RandomShopTest {
    @Test
    void aSeedGivesOneShop() {
        assertThat(RandomShop.of(Map.of(), 7)).isEqualTo(RandomShop.of(Map.of(), 7));
        assertThat(RandomShop.of(Map.of(), 7).jobs())
                .isNotEqualTo(RandomShop.of(Map.of(), 8).jobs());
    }

    @Test
    void theShopHasWhatWasAskedFor() {
        Shop shop = RandomShop.of(
                Map.of(
                        Knob.JOBS,
                        4000.0,
                        Knob.GROUPS,
                        8.0,
                        Knob.MACHINES,
                        2.0,
                        Knob.TIME,
                        10.0,
                        Knob.INTERVAL,
                        5.0,
                        Knob.DUE_FACTOR,
                        3.0),
                1);
        List<Operation> operations =
                shop.jobs().stream().flatMap(job -> job.operations().stream()).toList();

        assertThat(shop.machineCount()).isEqualTo(16);
        assertThat(shop.jobs().stream().map(job -> job.operations().size()).distinct())
                .containsExactlyInAnyOrder(3, 4, 5, 6);
        assertThat(operations.stream().mapToDouble(Operation::time).average().orElseThrow())
                .isCloseTo(10, withinPercentage(2));
        assertThat(operations).allMatch(operation -> Math.abs(operation.sd() - 0.3 * operation.time()) < 1e-9);
        assertThat(shop.jobs().get(3999).release()).isCloseTo(20_000, withinPercentage(6));
        assertThat(shop.jobs())
                .allMatch(job -> job.due() == job.release() + 3 * job.work())
                .allMatch(job -> job.operations().stream()
                                .map(Operation::group)
                                .distinct()
                                .count()
                        == job.operations().size());
    }

    @Test
    void tooLargeAShopIsRefusedBeforeItIsDrawn() {
        assertThatThrownBy(() -> RandomShop.of(Map.of(Knob.JOBS, 200_000.0, Knob.OPERATIONS, 1000.0), 1))
                .hasMessageContaining("200,000,000 operations");
    }
}
