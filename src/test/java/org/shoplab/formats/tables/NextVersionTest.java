package org.shoplab.formats.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.reading.TimeSettings;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.testing.Imports;

/** What tables do not state stays as in the version that they replace. In a file here, ; stands for a line end. */
class NextVersionTest {
    private static final String ORDERS = "job,machine,time;N,Saw,5;N,Lathe,5;N,Grinder,5;;";
    private static final Group LATHE = new Group("Lathe", 2, new Breakdowns(2400, 60));

    private Shop current = ShopExport.template();
    private FormerNames formerNames = FormerNames.NONE;

    private Reading read(String lines, String... groups) {
        return ShopFile.read(
                List.of(Imports.file("f.csv", lines.replace(';', '\n') + "\n")),
                Corrections.of(correction -> correction == Correction.GROUP ? List.of(groups) : List.of()),
                current,
                formerNames);
    }

    private Shop next(String lines, String... groups) {
        return Imports.shop(read(lines, groups));
    }

    private String notes(String lines) {
        return String.join("\n", read(lines).findings().notes());
    }

    private void haveGroups(String... names) {
        current = new Shop(
                "S",
                null,
                Stream.of(names).map(name -> new Group(name, 3, null)).toList(),
                List.of(new Job("J", 0, null, 1, List.of(new Operation(names[0], 1)))));
    }

    @Test
    void aStartThatStaysWhileOrdersLeaveIsPointedOut() {
        assertThat(notes("job,machine,time;B,Saw,5")).contains("Check the start", "planned in the past");

        current = next("job,machine,time;B,Saw,5");
        assertThat(notes("job,machine,time;B,Saw,5;C,Saw,5")).doesNotContain("Check the start");
    }

    @Test
    void aGroupThatIsIdleForAWeekComesBackAsItWas() {
        Shop plant = current;
        assertThat(notes("job,machine,time;B,Saw,5;B,Grinder,5"))
                .contains("does not name Lathe.", "keeps its machines and failures");

        for (String week : List.of("A,Lathe,5;A,Saw,5", "B,Saw,5;B,Grinder,5", "C,Grinder,5;C,Lathe,5")) {
            current = next("job,machine,time;" + week);
            assertThat(current.groups()).isEqualTo(plant.groups());
            assertThat(current.timeline()).isEqualTo(plant.timeline());
        }
        assertThat(Imports.routes(current)).isEqualTo("C: Grinder 5, Lathe 5");
    }

    @ParameterizedTest
    @CsvSource({"Lathe,LATHE", "Lathe,lathe.", "CNC-01,cnc 1", "Fräse 2,FRASE2", "Band saw,Band_Saw", "0041,41"})
    void anotherSpellingStandsForTheGroupWhichKeepsItsName(String group, String spelling) {
        haveGroups(group);
        String file = "job,machine,time;N,%s,5".formatted(spelling);

        assertThat(next(file).groups()).isEqualTo(current.groups());
        assertThat(notes(file)).contains("\"%s\" is taken for the group %s".formatted(spelling, group));
    }

    @ParameterizedTest
    @CsvSource({"Press 11,Press 12", "Line 1.5,Line 1.05", "Lathe,Laser", "Mill,Drill", "A,B"})
    void aNameThatIsNoOtherSpellingIsPointedOutAsNew(String group, String other) {
        haveGroups(group);
        String file = "job,machine,time;N,%s,5".formatted(other);

        assertThat(next(file).groups()).containsExactly(current.groups().get(0), new Group(other, 1, null));
        assertThat(notes(file)).contains("1 new group: \"%s\" (1 machine, no failures)".formatted(other));
    }

    @Test
    void aNewGroupIsPointedOutHoweverManyOtherNotesThereAre() {
        String misspelt = IntStream.range(0, 60)
                .mapToObj(job -> "j%1$s,Saw,5;J%1$s,Drill,5".formatted(job))
                .collect(joining(";"));

        assertThat(notes("job,machine,time;" + misspelt)).contains("There are more notes", "new group: \"Drill\"");
    }

    @Test
    void twoGroupsThatDifferOnlyInLetterCaseStayTwo() {
        haveGroups("Oven", "OVEN");

        assertThat(Imports.routes(next("job,machine,time;N,Oven,5;N,OVEN,6"))).isEqualTo("N: Oven 5, OVEN 6");
        assertThatThrownBy(() -> next("job,machine,time;N,oven,5")).hasMessageContaining("\"Oven\" and \"OVEN\"");
    }

    @Test
    void aLikelyTypoForAGroupThatTheFileDoesNotNameIsAsked() {
        String file = "job,machine,time;N,Lahte,5";

        assertThatThrownBy(() -> next(file)).hasMessageContainingAll("row 2", "it has \"Lathe\"", "[group]");
        assertThat(Imports.routes(next(file, "Lahte=Lathe"))).isEqualTo("N: Lathe 5");
        assertThat(next(file, "Lahte=new").groups()).contains(LATHE, new Group("Lahte", 1, null));
        assertThatThrownBy(() -> next(file, "Lahte=Lath")).hasMessageContaining("Did you mean \"Lathe\"?");
        assertThatThrownBy(() -> next(file, "Lathe")).hasMessageContaining("as in Lathe=Turning");
    }

    @Test
    void aGapBetweenTwoNumbersIsNoMereSpelling() {
        haveGroups("M1-1");

        assertThatThrownBy(() -> next("job,machine,time;N,M11,5")).hasMessageContaining("[group]");
    }

    @Test
    void aFormerNameStandsForItsGroupInRoutingsAndInAList() {
        formerNames = new FormerNames(Map.of("Turning", "Lathe"));
        String file = "job,machine,time;N,TURNING,5;N,Lathe,6;;machine,count;Turning,3";

        assertThat(Imports.routes(next(file))).isEqualTo("N: Lathe 5, Lathe 6");
        assertThat(next(file).groups()).hasSize(3).contains(LATHE.withMachines(3));
        assertThat(notes(file)).contains("By the shop's history, \"Turning\" is taken for the group Lathe.");
    }

    @Test
    void aFormerNameThatIsListedBesideItsGroupIsANewGroup() {
        formerNames = new FormerNames(Map.of("Turning", "Lathe"));

        assertThat(next(ORDERS + "machine,count;Lathe,2;Turning,3").groups())
                .contains(LATHE, new Group("Turning", 3, null));
    }

    @Test
    void twoNamesForOneGroupMustAgreeOnItsMachines() {
        assertThatThrownBy(() -> next("job,machine,time,number of machines;N,Lathe,5,2;N,Turning,5,3", "Turning=Lathe"))
                .hasMessageContaining("row 3: the number of machines of Lathe is 3 here, but 2 in row 2");
    }

    @Test
    void theNameOfARemovedGroupIsAsked() {
        formerNames = new FormerNames(Map.of("Turning", FormerNames.REMOVED));

        assertThatThrownBy(() -> next("job,machine,time;N,Turning,5"))
                .hasMessageContainingAll("an earlier version had a group \"Turning\"", "[group]");
    }

    @Test
    void aNameThatNeitherTheListOfMachinesNorTheShopHasIsAsked() {
        String file = "job,machine,time;N,Turning,5;;machine,count;Saw,1";

        assertThatThrownBy(() -> next(file)).hasMessageContainingAll("nor in the current version", "[group]");
        assertThat(Imports.routes(next(file, "Turning=Lathe"))).isEqualTo("N: Lathe 5");
    }

    @Test
    void aGroupCannotBeChosenForANewShop() {
        assertThatThrownBy(() -> Imports.shop(Imports.read("job,machine,time / N,Saw,5", "group=Saw=new")))
                .hasMessageContaining("only for a shop's next version");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine,repair time;Saw,;Lathe,60;Grinder,",
                "machine,count;Saw,1;Lathe,2;Grinder,1",
                "machine,count,mtbf,repair time;Saw,1,,;Lathe,,,;Grinder,1,,",
                "machine,count,mtbf,repair time;Saw,1,,;Lathe,-,n/a,n/a",
                "machine,mtbf;Lathe,2400",
                "machine,count;Grinder,1;Saw,1"
            })
    void aMachineTableKeepsWhatItHasNoColumnCellOrRowFor(String machines) {
        assertThat(next(ORDERS + machines).groups()).isEqualTo(current.groups());
        assertThat(notes(ORDERS + machines))
                .contains("Every group of the current version keeps its machines and failures.")
                .doesNotContain("gets one");
    }

    @Test
    void aFileOfMachinesWithNoFiguresAtAllKeepsThem() {
        Reading reading = ShopFile.read(
                List.of(
                        Imports.file("orders.csv", ORDERS.replace(';', '\n')),
                        Imports.file("machines.csv", "Machine,Department\nSaw,A\nLathe,B\nGrinder,B\n")),
                Corrections.NONE,
                current);

        assertThat(Imports.shop(reading).groups()).isEqualTo(current.groups());
    }

    @Test
    void aMachineTableChangesTheFiguresThatItStatesAndTheNoteListsThem() {
        String file = ORDERS + "machine,count,mtbf (h);Saw,2,;Lathe,,50";

        assertThat(next(file).groups())
                .startsWith(new Group("Saw", 2, null), LATHE.withBreakdowns(new Breakdowns(3000, 60)));
        assertThat(notes(file))
                .contains("changes Saw's machines from 1 to 2 and Lathe's mtbf from 2400 to 3000.")
                .doesNotContain("Every group");
    }

    @Test
    void failuresEndWithTheWordNoneWhichTheNoteOnEmptyCellsNames() {
        assertThat(notes(ORDERS + "machine,mtbf,mttr;Lathe,,")).contains("failures of Lathe", "enter \"none\"");
        assertThat(next(ORDERS + "machine,mtbf,mttr;Lathe,None,").groups()).contains(LATHE.withBreakdowns(null));
    }

    @Test
    void aListOfAllTheGroupsSetsTheirOrder() {
        assertThat(next(ORDERS + "machine,count;Grinder,1;Lathe,2;Saw,1").groups())
                .extracting(Group::name)
                .containsExactly("Grinder", "Lathe", "Saw");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ";Working hours,;Holidays,-;Time unit,"})
    void aSettingsTableKeepsWhatItHasNoRowOrValueFor(String emptyRows) {
        String file = ORDERS + "setting,value;Start,2027-01-11 06:00" + emptyRows;

        assertThat(TimeSettings.textsOf(next(file)))
                .isEqualTo(Map.of(
                        Correction.TIME_UNIT, "minutes",
                        Correction.START, "2027-01-11 06:00",
                        Correction.HOURS, "Mon-Fri 06:00-14:00",
                        Correction.HOLIDAYS, "2027-01-06"));
        assertThat(notes(file))
                .contains(
                        "changes the start from \"2027-01-04 06:00\" to \"2027-01-11 06:00\".",
                        "keeps its time unit, working hours and holidays.");
    }

    @Test
    void theWordsAlwaysAndNoneClearTheCalendar() {
        assertThat(TimeSettings.textsOf(next(ORDERS + "setting,value;Working hours,always;Holidays,none")))
                .containsOnlyKeys(Correction.TIME_UNIT, Correction.START);
    }

    @Test
    void aJobThatContinuesKeepsWhatHasNoColumnAndOneWithAnotherRouteDoesNot() {
        String file = "job,machine,time;Order 1,Lathe,210;Order 1,Grinder,180;Order 2,Saw,5";
        List<Job> jobs = next(file).jobs();

        assertThat(jobs.get(0).dueDate()).isEqualTo(current.jobs().get(0).dueDate());
        assertThat(jobs.get(0).operations().get(0)).isEqualTo(new Operation("Lathe", 210, 30.0));
        assertThat(jobs.get(1)).isEqualTo(new Job("Order 2", 0, null, 1, List.of(new Operation("Saw", 5))));
        assertThat(notes(file)).contains("has 1 job of the file too", "the release, due date and sd.");
    }

    @Test
    void aDocumentReplacesTheWholeShopAndSaysWhatThePlantLoses() {
        Shop bare = Imports.shop(Imports.read("job,machine,time (min) / N,Saw,5 / N,Lathe,5"));

        assertThat(next(ShopDocument.write(bare))).isEqualTo(bare);
        assertThat(notes(ShopDocument.write(bare)))
                .contains("loses the start, the working hours, the holidays,", "failures and the group Grinder.");
    }
}
