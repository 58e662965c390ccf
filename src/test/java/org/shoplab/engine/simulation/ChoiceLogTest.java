package org.shoplab.engine.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;
import org.shoplab.testing.Slot;

class ChoiceLogTest {
    @Test
    void theStoredBytesKeepTheirMeaning() {
        ShopModel model = Shops.model(
                Shops.job("A", 9, new Operation("Saw", 4), new Operation("Mill", 1)),
                Shops.job("B", 9, new Operation("Saw", 2)));
        byte[] stored = {1, 0, 0, 1, 1, 0, 0, 1, 1, 0};
        ChoiceLog.Recorder recorder = new ChoiceLog.Recorder(model.compiled());

        recorder.add(Policies.play("spt", model, model.meanDurations()));
        Schedule replayed =
                new Simulator(model).run(new ChoiceLog(stored, model.compiled()).next(), model.meanDurations());

        assertThat(recorder.toBytes()).isEqualTo(stored);
        assertThat(Policies.slots(replayed)).containsExactly(new Slot(0, 2, 6), new Slot(1, 6, 7), new Slot(0, 0, 2));
    }

    @Test
    void numbersOfSeveralBytesSurvive() {
        ShopModel model = Shops.model(IntStream.range(0, 300)
                .mapToObj(index -> Shops.job(
                        "J" + index, 9, new Operation("M" + index, 1 + index % 7), new Operation("Shared", 1)))
                .toArray(Job[]::new));
        Schedule schedule = Policies.play("spt", model, model.meanDurations());
        ChoiceLog.Recorder recorder = new ChoiceLog.Recorder(model.compiled());
        recorder.add(schedule);

        Schedule replayed = new Simulator(model)
                .run(new ChoiceLog(recorder.toBytes(), model.compiled()).next(), model.meanDurations());

        assertThat(Policies.slots(replayed)).isEqualTo(Policies.slots(schedule));
    }

    @Test
    void aLaterFormatIsRefused() {
        assertThatThrownBy(() -> new ChoiceLog(new byte[] {3}, new CompiledShop(Shops.random(1))))
                .hasMessageContaining("format");
    }
}
