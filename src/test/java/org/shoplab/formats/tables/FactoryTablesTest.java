package org.shoplab.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Imports;

/** Tables have no columns for a factory's fields, and must lose none of them in silence. */
class FactoryTablesTest {
    private final Shop factory = FactoryFiles.everyField();

    private Reading nextVersion(String table) {
        return ShopFile.read(List.of(Imports.file("f", table)), Corrections.NONE, factory);
    }

    private static String notes(Reading reading) {
        return String.join("\n", reading.findings().notes());
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void anExportIsReadWithANoteThatItIsIncomplete(FileFormat format) {
        Reading reading = Imports.read(List.of(Imports.exported(factory, format)));

        assertThat(Imports.routes(Imports.shop(reading))).isEqualTo(Imports.routes(factory));
        assertThat(notes(reading))
                .contains("the file is an incomplete copy", "JSON")
                .doesNotContain("not used");
    }

    @Test
    void anExportNamesOnlyTheFieldsThatTheShopUses() {
        Shop flexible = Imports.shop(Imports.read("1 2 2.5 / 1 2 1 5 2 6"));

        assertThat(ShopExport.warning(flexible))
                .contains("CSV and xlsx leave out the operations' alternatives. Only JSON holds the whole shop.");
        assertThat(ShopExport.leftOut(flexible, FileFormat.CSV)).containsExactly("jobs.operations.alternatives");
        assertThat(ShopExport.leftOut(flexible, FileFormat.JSON)).isEmpty();
        assertThat(ShopExport.warning(ShopExport.template())).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(names = {"CSV", "XLSX"})
    void anExportAsTheNextVersionKeepsThePlantAndSaysWhatTheJobsLose(FileFormat format) {
        Reading reading = ShopFile.read(List.of(Imports.exported(factory, format)), Corrections.NONE, factory);

        assertThat(Imports.shop(reading).groups()).isEqualTo(factory.groups());
        assertThat(Imports.shop(reading).crews()).isEqualTo(factory.crews());
        assertThat(notes(reading))
                .contains(
                        "keeps the crews; the groups' machine names",
                        "do not carry the jobs' family",
                        "running machine");
    }

    @Test
    void withNoListOfMachinesEvenUnusedGroupsAreKept() {
        assertThat(Imports.shop(nextVersion("job,machine,time\nA,Lathe,5\n")).groups())
                .isEqualTo(factory.groups());
    }

    @Test
    void aGroupInOtherLettersKeepsItsFields() {
        assertThat(Imports.shop(nextVersion("job,machine,time\nA,LATHE,5\n")).groups())
                .hasSameSizeAs(factory.groups())
                .element(1)
                .extracting(Group::name, Group::staffing)
                .containsExactly("LATHE", factory.groups().get(1).staffing());
    }

    @Test
    void aListOfMachinesChangesOnlyWhatItHasColumnsFor() {
        Reading reading = nextVersion("job,machine,time\nA,Lathe,5\n\nmachine,count\nLathe,1\nSaw,1\nPlating,\n");

        assertThat(Imports.shop(reading).groups())
                .containsExactly(
                        factory.groups().get(1).withMachines(1),
                        factory.groups().get(0),
                        factory.groups().get(4));
        assertThat(notes(reading))
                .contains("Lathe has fewer machines now", "lacks Furnace,", "no column for the groups' failures");
    }

    @Test
    void changeoversAndPatienceAreConvertedToTheNewUnit() {
        List<Group> groups =
                Imports.shop(nextVersion("job,machine,time (h)\nA,Lathe,5\n")).groups();

        assertThat(groups.get(1).setups().changeovers())
                .containsExactly(new SetupRules.Changeover("Brass", "Steel", 1.5));
        assertThat(groups.get(3).batch()).isEqualTo(new Batch(6, 3, 8.0));
    }

    @Test
    void anOutsideGroupIsRefusedSeveralMachines() {
        assertThatThrownBy(
                        () -> Imports.shop(nextVersion("job,machine,time\nA,Plating,5\n\nmachine,count\nPlating,4\n")))
                .hasMessageContaining("row 5: Plating is an outside group");
    }
}
