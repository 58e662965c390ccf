package org.shoplab.formats.documents;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.experiment.Experiment;
import org.shoplab.engine.factory.CompiledShop;
import org.shoplab.engine.policy.Catalogue;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

/** The manual names all that users can choose, and its examples, which they copy first, are valid. */
class ManualTest {
    private static String page(String name) {
        return TextFile.read(Path.of("docs", name)).text();
    }

    @Test
    void everyPolicyIsDescribed() {
        assertThat(page("policies.md"))
                .contains(Catalogue.KINDS.stream()
                        .map(kind -> "`" + kind.name() + "`")
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(strings = {"method.md", "documents.md"})
    void everyDistributionIsDescribed(String name) {
        assertThat(page(name))
                .contains(Stream.of(Distribution.values())
                        .map(distribution -> "`" + distribution.key() + "`")
                        .toList());
    }

    @Test
    void theThreeShapesOfTableGiveTheSameJobs() {
        assertThat(Pattern.compile("(?s)```csv\n(.*?)```")
                        .matcher(page("importing.md"))
                        .results()
                        .map(block -> Imports.shop(Imports.read(List.of(Imports.file("example", block.group(1)))))
                                .jobs()))
                .hasSize(3)
                .containsOnly(List.of(
                        new Job("0041", 0, 120.0, 2, List.of(new Operation("Saw", 12.5), new Operation("Lathe", 40))),
                        Shops.job("0042", 1250.5, new Operation("Lathe", 30))));
    }

    @Test
    void theFactoriesPageShowsAShopOfManyFeatures() {
        String example = Pattern.compile("(?s)```json\n(.*?)```")
                .matcher(page("factory.md"))
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);

        assertThat(new CompiledShop(ShopDocument.read(new TextFile("example", example))).featureWords())
                .isEqualTo(
                        "set-ups, alternative groups, groups with their own hours, crews, batches, outside groups, waits, assemblies and work in progress");
    }

    @Test
    void theDocumentsPageShowsValidDocuments() {
        List<TextFile> examples = Pattern.compile("(?s)```json\n(.*?)```")
                .matcher(page("documents.md"))
                .results()
                .map(block -> new TextFile("example", block.group(1)))
                .toList();
        assertThat(examples).hasSize(4);

        Layout layout = new Layout(ShopDocument.read(examples.get(0)));

        assertThat(new Experiment(layout.shop(), ScenarioDocument.read(examples.get(1))).cells())
                .hasSize(4);
        assertThat(layout.machineName(PlanDocument.read(examples.get(2), layout).machineOf(1)))
                .isEqualTo("Lathe 2");
        assertThat(DurationsDocument.read(examples.get(3), layout)).hasSize(2);
    }
}
