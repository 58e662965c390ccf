package org.shoplab.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.policy.PolicyKind;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.testing.Fixtures;
import org.shoplab.testing.Shops;

class RankCommandTest {
    @TempDir
    Path folder;

    /** Two jobs for one saw, and nothing random: spt takes the short one first, and lpt the long one. */
    private Path saw(String name, double due, double longer) throws IOException {
        Shop shop = Shops.of(
                Shops.job("Short", due, new Operation("Saw", 1)), Shops.job("Long", due, new Operation("Saw", longer)));
        return Files.writeString(
                folder.resolve(name), ShopDocument.write(new Shop(name, null, shop.groups(), shop.jobs())));
    }

    /** The ratios are 5/7 and 4/5, whose geometric mean is 0.756. The third shop is never late, so it has none. */
    @Test
    void itRanksByTheGeometricMeanOfTheRatiosToTheFirstPolicy() throws IOException {
        Invocation ranked =
                Invocation.of("rank", saw("a", 0, 3), saw("b", 0, 2), saw("c", 9, 2), "--policies", "lpt,spt");

        assertThat(ranked.out()
                        .lines()
                        .map(line -> line.strip().replaceAll("\\.0+\\b", "").replaceAll(" +", " ")))
                .containsExactly("policy a b c against lpt", "spt 5 4 0 0.756", "lpt 7 5 0 1");
    }

    /** In the second shop spt is 0.25 late, lpt 2, and edd on time. */
    @Test
    void aShopInWhichOnePolicyIsNeverLateIsLeftOutOfEveryRatio() throws IOException {
        Shop tight = Shops.of(
                Shops.job("Urgent", 1, new Operation("Saw", 1)),
                Shops.job("Short", 9, new Operation("Saw", 0.25)),
                Shops.job("Long", 9, new Operation("Saw", 2)));
        Path file = Files.writeString(
                folder.resolve("tight"), ShopDocument.write(new Shop("tight", null, tight.groups(), tight.jobs())));

        Invocation ranked = Invocation.of("rank", saw("a", 0, 3), file, "--policies", "lpt,spt,edd");

        assertThat(ranked.out().lines().skip(1).map(line -> line.strip().replaceAll(" +", " ")))
                .containsExactly("edd 5.00 0.000 0.714", "spt 5.00 0.250 0.714", "lpt 7.00 2.000 1.000");
        assertThat(ranked.err()).contains("leaves out tight");
    }

    @Test
    void instancesArePickedOnlyFromTheFilesThatHoldSeveral() throws IOException {
        Path several = Files.writeString(folder.resolve("several"), "instance x\n1 1\n0 2\ninstance y\n1 1\n0 3\n");

        assertThat(Invocation.of(
                                "rank",
                                saw("a", 0, 3),
                                several,
                                "--instances",
                                "y",
                                "--policies",
                                "spt",
                                "--due-factor",
                                "1")
                        .out())
                .containsPattern("policy +a +y +against");
    }

    @Test
    void withNoPoliciesNamedItTakesTheWholeCatalogue() throws IOException {
        assertThat(Invocation.of("rank", saw("a", 0, 3), "--replications", "2", "--format", "csv")
                        .out()
                        .lines()
                        .map(line -> line.split(",", 2)[0]))
                .containsAll(Catalogue.KINDS.stream().map(PolicyKind::name).toList())
                .contains("atc(tuned)", "plan(start=search)");
    }

    @Test
    void aShopThatDoesNotSuitIsNamedBeforeAnyIsRun() throws IOException {
        Invocation refused =
                Invocation.of("rank", Fixtures.CELL, Files.writeString(folder.resolve("bare"), Fixtures.OR_LIBRARY));

        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.err()).contains("bare", "has no due date");
        assertThat(refused.out()).isEmpty();
    }
}
