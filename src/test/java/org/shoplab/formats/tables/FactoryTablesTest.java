package org.shoplab.formats.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.TextFile;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Imports;

/** Tables have no columns for a factory's fields, and must lose none of them in silence. */
class FactoryTablesTest {
    private static final String SHAFT = "job,machine,time\nShaft,Saw,10\nShaft,Lathe,40\nShaft,Furnace,240\n";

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
    void anExportAsTheNextVersionKeepsTheWholeFactory(FileFormat format) {
        Reading reading = ShopFile.read(List.of(Imports.exported(factory, format)), Corrections.NONE, factory);

        assertThat(Imports.shop(reading)).isEqualTo(factory);
        assertThat(notes(reading))
                .contains("keeps the crews; the groups' machine names", "no column states: the jobs' family")
                .doesNotContain("do not carry", "is not kept");
    }

    @Test
    void newJobsLeaveThePlantAsItIsAndTheNoteSaysWhatTheyLack() {
        Reading reading = nextVersion("job,machine,time\nA,LATHE,5\n");

        assertThat(Imports.shop(reading).groups()).isEqualTo(factory.groups());
        assertThat(Imports.shop(reading).crews()).isEqualTo(factory.crews());
        assertThat(notes(reading)).contains("do not carry the jobs' family", "running machine", "1 job");
    }

    @Test
    void aListOfMachinesChangesOnlyWhatItStates() {
        Reading reading = nextVersion("job,machine,time\nA,Lathe,5\n\nmachine,count\nLathe,1\nSaw,1\nPlating,\n");

        assertThat(Imports.shop(reading).groups())
                .isEqualTo(factory.groups().stream()
                        .map(group -> group.name().equals("Lathe") ? group.withMachines(1) : group)
                        .toList());
        assertThat(notes(reading)).contains("last machines of Lathe go", "does not name Mill and Furnace");
    }

    @Test
    void aJobKeepsItsFieldsButNotItsProgressWhenTheStartMoves() {
        Reading reading = nextVersion(SHAFT + "\nsetting,value\nStart,2027-03-08 06:00\n");
        Job shaft = Imports.shop(reading).jobs().get(0);

        assertThat(shaft.product()).isEqualTo(factory.jobs().get(0).product());
        assertThat(shaft.operations()).extracting(Operation::progress).containsOnly(0.0);
        assertThat(shaft.operations().get(1).options())
                .isEqualTo(factory.jobs().get(0).operations().get(1).options());
        assertThat(notes(reading)).contains("The progress of Shaft is not kept");
    }

    @Test
    void progressOnAMachineThatIsGoneIsDroppedWithANote() {
        Shop onTheThirdMill = ShopDocument.read(new TextFile(
                "f",
                ShopDocument.write(factory)
                        .replaceFirst("(\"running\": \\{\\s*\"group\": \"Mill\")[^}]*", "$1, \"machine\": 3")));
        Reading reading = ShopFile.read(
                List.of(Imports.file("f", SHAFT + "\nmachine,count\nMill,2\n")), Corrections.NONE, onTheThirdMill);

        assertThat(Imports.shop(reading).jobs().get(0).operations().get(1).running())
                .isNull();
        assertThat(notes(reading)).contains("The progress of Shaft is not kept");
    }

    @Test
    void theAlternativesOfAStepFollowItsNewTimeAndUnit() {
        Shop next = Imports.shop(nextVersion("job,machine,time (h)\nShaft,Lathe,2\nShaft,Furnace,4\n"));

        assertThat(next.jobs().get(0).operations().get(0).alternatives().get(0).time())
                .isCloseTo(2.75, within(1e-9));
        assertThat(next.jobs().get(0).operations().get(1).waitAfter()).isEqualTo(1);
    }

    @Test
    void aJobNoLongerWaitsForOneThatTheFileLacks() {
        Reading reading = nextVersion("job,machine,time\nGearbox,Saw,30\nGearbox,Plating,2000\n");

        assertThat(Imports.shop(reading).jobs().get(0).parts()).isEmpty();
        assertThat(notes(reading)).contains("lacks Shaft, which other jobs needed");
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
