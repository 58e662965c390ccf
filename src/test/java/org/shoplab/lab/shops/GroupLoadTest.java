package org.shoplab.lab.shops;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.FactoryFiles;

class GroupLoadTest {
    private static List<GroupLoad> loads(Shop shop) {
        return GroupLoad.of(new CompiledShop(shop));
    }

    @Test
    void onlyWorkThatIsLeftCountsAndOnTheGroupWhereItRuns() {
        List<GroupLoad> loads = loads(FactoryFiles.everyField());

        assertThat(loads).map(GroupLoad::operations).containsExactly(1, 0, 1, 1, 1);
        assertThat(loads.subList(0, 3)).map(GroupLoad::work).containsExactly(30.0, 0.0, 27.5);
    }

    @Test
    void aBatchMachineCountsAShareOfALoadThatRunsThroughTheNight() {
        // A load of 4 hours that starts at any minute of an 8-hour shift has three quarters of its run in that shift.
        assertThat(loads(FactoryFiles.everyField()).get(3).work()).isCloseTo(240 * 1.5 / 6 * 0.75, within(0.1));
    }

    @Test
    void setupsCountAndTwoShiftsHalveTheWork() {
        Shop shop = ShopDocument.read(new TextFile("shop.json", """
        {"format": 1, "timeUnit": "minutes", "start": "2027-03-01 06:00", "calendar": {"hours": "Mon-Fri 06:00-14:00"},
         "groups": [{"name": "Lathe", "hours": "Mon-Fri 06:00-22:00"}],
         "jobs": [{"name": "A", "operations": [{"group": "Lathe", "time": 100, "setup": 20}]}]}"""));

        assertThat(loads(shop).get(0).work()).isCloseTo(60, within(1e-9));
    }
}
