package org.shoplab.formats.documents;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

class ShopDocumentTest {
    private static final String VALID = """
            {"format": 1, "name": "Plant",
             "groups": [{"name": "Saw"}, {"name": "Lathe", "machines": 2, "mtbf": 100, "repairTime": 5}],
             "jobs": [
              {"name": "A", "due": 20, "operations": [{"group": "Saw", "time": 3}]},
              {"name": "B", "weight": 2, "operations": [
                {"group": "Saw", "time": 4},
                {"group": "Lathe", "time": 7, "sd": 1}]}]}""";

    private static Shop read(String text) {
        return Imports.shop(Imports.read(List.of(new UserFile("shop.json", text.getBytes(UTF_8)))));
    }

    @Test
    void absentFieldsTakeTheirDefaults() {
        assertThat(read(VALID))
                .isEqualTo(new Shop(
                        "Plant",
                        null,
                        List.of(new Group("Saw", 1, null), new Group("Lathe", 2, new Breakdowns(100, 5))),
                        List.of(
                                new Job("A", 0, 20.0, 1, List.of(new Operation("Saw", 3))),
                                new Job(
                                        "B",
                                        0,
                                        null,
                                        2,
                                        List.of(new Operation("Saw", 4), new Operation("Lathe", 7, 1.0))))));
    }

    @Property(seed = "10", tries = 200)
    void whatIsWrittenReadsBackEqual(@ForAll long seed) {
        Shop shop = Shops.random(seed).named("\"Süd\" \\ <b>");
        assertThat(read(ShopDocument.write(shop))).isEqualTo(shop);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "time": 7|"time": -7|line 7, job B, operation 2: the time is -7. Enter 0 or more.
            "time": 7|"time": NaN|line 7, job B, operation 2: the time is NaN. Enter a finite number.
            "time": 7|"time": 1e999|line 7, job B, operation 2: the time is Infinity. Enter a finite number.
            "time": 7|"time": "7"|line 7, job B, operation 2: the time is "7". Enter a number, without quotes.
            "time": 7|"time": null|line 7, job B, operation 2: the field "time" is missing.
            "time": 7|"time": 0|line 7, job B, operation 2: the sd is 1, but a time of 0 cannot vary.
            "time": 7|"tmie": 7|line 7, job B, operation 2: the field "tmie" is unknown. Did you mean "time"?
            "time": 7|"time": 7, "time": 8|line 7: the field "time" appears twice.
            "time": 7|"time": 7e6|job B, operation 2: the time 7000000 is over 1000 times the mtbf of Lathe.
            "group": "Lathe"|"group": "Lahte"|job B, operation 2: the group "Lahte" is unknown. Did you mean "Lathe"?
            "name": "B"|"name": "A"|the job "A" appears twice, as number 1 and number 2.
            "name": "Lathe"|"name": "Saw"|the group "Saw" appears twice
            "name": "B"|"name": " "|line 5, job 2: the name is empty.
            "name": "B"|"name": "B\\u0000"|line 5, job 2: the name "B?" holds a character that cannot be printed.
            [{"group": "Saw", "time": 3}]|[]|line 4, job A: there are no operations.
            "weight": 2|"weight": 0|line 5, job B: the weight is 0. Enter a number above 0.
            "due": 20|"release": -1|line 4, job A: the release is -1.
            "machines": 2|"machines": 0|line 2, group Lathe: the field "machines" is 0. Enter a number from 1 to 1000.
            "machines": 2|"machines": 1.5|line 2, group Lathe: the field "machines" is "1.5". Enter a whole number
            "mtbf": 100, "repairTime": 5|"mtbf": 100|line 2, group Lathe: the repair time is missing.
            "mtbf": 100, "repairTime": 5|"repairTime": 5|line 2, group Lathe: the mtbf is missing.
            "format": 1|"format": 2|line 1: the format is 2, but this release reads format 1.
            "format": 1,|''|the shop does not state its format.
            {"format"|/* exported */ {"format"|line 1: the JSON is not valid near
            "due": 20,|"due": 20|line 4: the JSON is not valid near
            "sd": 1}]}]}|"sd": 1}]}]} {}|line 7: more follows the end of the document.
            """)
    void aFaultNamesItsPlaceAndValue(String good, String bad, String message) {
        assertThatThrownBy(() -> read(VALID.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("shop.json")
                .hasMessageContaining(message);
    }

    @Test
    void aFileCutOffAnywhereSaysSo() {
        for (int length = 1; length < VALID.length(); length++) {
            String start = VALID.substring(0, length);
            assertThatThrownBy(() -> read(start))
                    .as(start)
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("cut off");
        }
    }

    @Property(seed = "11", tries = 3000)
    void aDamagedFileGivesAShopOrAClearError(@ForAll long seed, @ForAll boolean asJson) {
        SplittableRandom random = new SplittableRandom(seed);
        byte[] bytes = (asJson ? VALID : Fixtures.OR_LIBRARY).getBytes(UTF_8);
        byte[] likely = "{}[]\",:-+.eE019 \n#".getBytes(UTF_8);
        for (int left = random.nextInt(1, 4); left > 0; left--) {
            bytes[random.nextInt(bytes.length)] =
                    random.nextInt(4) == 0 ? (byte) random.nextInt(256) : likely[random.nextInt(likely.length)];
        }
        try {
            Shop shop = Imports.shop(Imports.read(List.of(new UserFile("damaged", bytes))));
            assertThat(read(ShopDocument.write(shop))).isEqualTo(shop);
        } catch (InputException fault) {
            assertThat(fault.getMessage()).startsWith("damaged").doesNotContain("Exception", "jackson");
        }
    }
}
