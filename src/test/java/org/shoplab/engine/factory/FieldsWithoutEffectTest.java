package org.shoplab.engine.factory;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.calendar.WeeklyHours;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.DurationSampler;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Factories;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Policies;
import org.shoplab.testing.Shops;

/** A field that asks for nothing new changes no schedule, in a plain shop or in a factory. */
class FieldsWithoutEffectTest {
    @Property(seed = "1", tries = 60)
    void aGroupMayStateTheShopsOwnHours(@ForAll long seed) {
        assertNoEffect(dated(seed), seed, shop -> {
            for (JsonNode group : shop.get("groups")) {
                if (!group.has("hours") && shop.has("calendar")) {
                    ((ObjectNode) group).set("hours", shop.at("/calendar/hours"));
                }
            }
        });
    }

    @Property(seed = "2", tries = 60)
    void aCrewMayHaveAPersonForEachMachine(@ForAll long seed) {
        assertNoEffect(dated(seed), seed, shop -> {
            int machines = 0;
            for (JsonNode group : shop.get("groups")) {
                if (Stream.of("crew", "hours", "overtime", "outside").noneMatch(group::has)) {
                    ((ObjectNode) group).put("crew", "Everyone");
                    machines += group.get("machines").intValue();
                }
            }
            shop.withArrayProperty("crews")
                    .addObject()
                    .put("name", "Everyone")
                    .putArray("shifts")
                    .addObject()
                    .put("size", machines);
        });
    }

    @Property(seed = "3", tries = 60)
    void aSetUpMayBeZero(@ForAll long seed) {
        assertNoEffect(dated(seed), seed, shop -> {
            for (JsonNode group : shop.get("groups")) {
                if (!group.has("outside")) {
                    ((ObjectNode) group)
                            .withArrayProperty("changeovers")
                            .addObject()
                            .put("from", "Unused")
                            .put("time", 0);
                }
            }
            for (JsonNode operations : shop.findValues("operations")) {
                operations.forEach(operation -> ((ObjectNode) operation)
                        .put("setup", operation.path("setup").asDouble(0)));
            }
        });
    }

    @Property(seed = "4", tries = 60)
    void aBatchMayHoldOneInAShopThatNeverCloses(@ForAll long seed) {
        assertNoEffect(
                Shops.random(seed),
                seed,
                shop -> shop.get("groups")
                        .forEach(
                                group -> ((ObjectNode) group).putObject("batch").put("capacity", 1)));
    }

    /** A plain shop on a calendar, or a factory. */
    private static Shop dated(long seed) {
        if (seed % 2 == 0) {
            return Factories.random(seed);
        }
        Shop plain = Shops.random(seed);
        WorkingCalendar calendar =
                new WorkingCalendar(WeeklyHours.parse("Mon-Fri 08:00-09:00"), List.of(LocalDate.of(2027, 3, 2)));
        return new Shop(
                "Dated",
                "minutes",
                new Timeline(LocalDateTime.of(2027, 3, 1, 6, 0), calendar, Unit.MINUTES),
                plain.groups(),
                plain.jobs());
    }

    private static void assertNoEffect(Shop shop, long seed, Consumer<ObjectNode> change) {
        ObjectNode document = (ObjectNode) Fixtures.json(ShopDocument.write(shop));
        change.accept(document);
        Conditions conditions = Conditions.DEFAULT.with(Factor.CV, 0.3);
        ShopModel before = new ShopModel(shop, conditions);
        ShopModel after = new ShopModel(ShopDocument.read(new TextFile("changed", document.toString())), conditions);

        for (PolicySpec policy : before.compiled().isPlain() ? Policies.ALL : Policies.FOR_FACTORIES) {
            assertThat(Policies.slots(Policies.play(policy, after, new DurationSampler(after, seed).durations(1))))
                    .as(policy.label())
                    .isEqualTo(Policies.slots(
                            Policies.play(policy, before, new DurationSampler(before, seed).durations(1))));
        }
    }
}
