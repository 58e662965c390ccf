package org.shoplab.compatibility;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.Fixtures;

/** The same shop, scenario and seed must give the same results in a later release. */
class PinnedSchedulesTest {
    private static final Path FILE = Fixtures.GOLDEN.resolve("schedules.txt");
    private static final Path TO_ADD = Path.of("target/schedules-to-add.txt");
    private static final String ALWAYS = "always";

    private static final List<Line> ACTUAL = new ArrayList<>();

    /** By their keys. */
    private static Map<String, Line> pinned;

    private record Line(String engine, String shop, String policy, String hashes) {
        static Line parse(String text) {
            String[] words = text.split(" +", 4);
            return new Line(words[0], words[1], words[2], words[3]);
        }

        String key() {
            return String.join(" ", engine, shop, policy);
        }

        boolean holdsAlways() {
            return engine.equals(ALWAYS);
        }

        String text() {
            return "%-6s %-8s %-34s %s".formatted(engine, shop, policy, hashes);
        }
    }

    @BeforeAll
    static void playEveryPolicy() throws IOException {
        pinned = Files.readAllLines(FILE).stream()
                .filter(text -> !text.isBlank() && !text.startsWith("#"))
                .map(Line::parse)
                .collect(toMap(Line::key, line -> line));
        for (PinnedShop shop : PinnedShop.all()) {
            for (String policy : shop.policies()) {
                ACTUAL.add(new Line(
                        engineOf(policy, shop.shop()), shop.shop().name(), policy, Fingerprint.of(shop, policy)));
            }
        }
    }

    /** Decided here, so that no edit of the file can move a policy to the class that may change. */
    private static String engineOf(String policy, Shop shop) {
        boolean mayImprove = new CompiledShop(shop).isPlain()
                ? policy.startsWith("lookahead") || policy.contains("start=search")
                : !List.of("fcfs", "spt", "edd").contains(policy);
        return mayImprove ? "v" + Experiment.ENGINE_VERSION : ALWAYS;
    }

    @Test
    void rulesAndPlansNeverChange() {
        assertNone(
                changes(Line::holdsAlways), "These results must stay the same in every engine version. Fix the code");
    }

    @Test
    void whatMayImproveChangesOnlyWithTheEngineVersion() {
        assertNone(
                changes(line -> !line.holdsAlways()),
                "These results changed within an engine version. Fix the code, or raise Experiment.ENGINE_VERSION");
    }

    @Test
    void everyPolicyIsPinned() throws IOException {
        List<String> missing = ACTUAL.stream()
                .filter(line -> !pinned.containsKey(line.key()))
                .map(Line::text)
                .toList();
        Files.write(TO_ADD, missing);

        assertNone(missing, "Add these lines to %s. They are also in %s".formatted(FILE, TO_ADD));
    }

    @Test
    void everyLineIsStillPlayed() {
        List<String> played = ACTUAL.stream().map(Line::key).toList();

        assertNone(
                pinned.keySet().stream()
                        .filter(key -> !played.contains(key))
                        .sorted()
                        .toList(),
                "Nothing plays these lines. Delete those of an earlier engine version, and restore the shop or policy of any other");
    }

    private static List<String> changes(Predicate<Line> among) {
        return ACTUAL.stream()
                .filter(among)
                .filter(line -> !line.equals(pinned.getOrDefault(line.key(), line)))
                .map(line -> "%s: pinned %s, now %s"
                        .formatted(line.key(), pinned.get(line.key()).hashes(), line.hashes()))
                .toList();
    }

    private static void assertNone(List<String> lines, String advice) {
        assertThat(lines)
                .withFailMessage(() -> advice + ":\n" + String.join("\n", lines))
                .isEmpty();
    }
}
