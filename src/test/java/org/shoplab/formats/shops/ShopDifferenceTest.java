package org.shoplab.formats.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

class ShopDifferenceTest {
    private static final String BEFORE = "job,machine,time,due / A,Saw,5,9 / A,Mill,7, / A,Saw,1, / B,Mill,2,8";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,Mill,7,|A,Mill,8,|Job A: operation 2 from Mill 7 to Mill 8
            A,Mill,7,|A,Saw,3, / A,Mill,7,|Job A: operation 2 added
            A,Saw,5,9 / A,Mill,7,|A,Mill,7,9|Job A: operation 1 removed; Groups: order from Saw and Mill to Mill and Saw
            Mill|Lathe|Group Lathe: name from Mill to Lathe
            B,|C,|Job C: name from B to C
            B,Mill,2,8|C,Saw,1,8|Job C: added; Job B: removed
            2,8|2,|Job B: due from 8 to none
            2,8|2,8 / / machine,count / Saw,1 / Mill,2 / Oven,1|Group Mill: machines from 1 to 2; Group Oven: added
            """)
    void eachChangeIsToldOnce(String from, String to, String summary) {
        List<ShopDifference.Edit> edits = ShopDifference.between(
                Imports.shop(Imports.read(BEFORE)), Imports.shop(Imports.read(BEFORE.replace(from, to))));
        assertThat(ShopDifference.summary(edits).split("; ", -1)).containsExactlyInAnyOrder(summary.split("; ", -1));
    }

    @Test
    void anUnrelatedGroupInTheSamePlaceIsNoRenaming() {
        assertThat(ShopDifference.between(
                        Imports.shop(Imports.read("job,machine,time / A,Saw,5")),
                        Imports.shop(Imports.read("job,machine,time / B,Oven,6"))))
                .map(ShopDifference.Edit::field)
                .containsExactly("added", "removed", "added", "removed");
    }

    @Test
    void aNewCalendarDoesNotChangeTheDates() {
        Shop before = ShopExport.template();
        Shop after =
                Imports.shop(Imports.read(List.of(Imports.exported(before, FileFormat.JSON)), "hours=Mon-Sat 6-14"));
        assertThat(ShopDifference.between(before, after))
                .containsExactly(
                        new ShopDifference.Edit("Shop", "working hours", "Mon-Fri 06:00-14:00", "Mon-Sat 06:00-14:00"));
    }

    @Property(tries = 300, seed = "1")
    void onlyEqualShopsHaveNoDifference(@ForAll long seed) {
        Shop shop = Shops.random(seed);
        List<Job> reversed = new ArrayList<>(shop.jobs());
        Collections.reverse(reversed);
        for (Shop other : List.of(shop, Shops.random(seed + 1), new Shop(shop.name(), null, shop.groups(), reversed))) {
            assertThat(ShopDifference.between(shop, other).isEmpty()).isEqualTo(shop.equals(other));
        }
    }
}
