package org.shoplab.formats.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Job;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.shops.Reading;
import org.shoplab.formats.shops.ShopExport;
import org.shoplab.formats.shops.ShopFile;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Imports;

class ShapesTest {
    private static final String ROUTES = "A: Saw 5, Mill 7; B: Mill 2";
    private static final String ROUTINGS =
            "Part,Op,Machine,Time\nShaft,10,Saw,5\nShaft,20,Mill,7\nHub,10,Mill,2\nOld,10,Saw,\n";

    private static String[] split(String corrections) {
        return corrections == null ? new String[0] : corrections.split(" & ");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Job,Machine 1,Time 1,Machine 2,Time 2 / A,Saw,5,Mill,7 / B,Mill,2,,|
            Job,Machine,Time,Machine,Time / A,Saw,5,Mill,7 / B,Mill,2,-,-|
            Job,Machine,Time,Machine 2,Time 2 / A,Saw,5,Mill,7 / B,Mill,2,,|
            ,Saw,Mill / A,5,7 / B,-,2 / ,5,9|
            Job,Machine,Run,Due / Week 1 / A,Saw,5,- / 〃,Mill,7,n/a / B,Mill,2, / TOTAL,All,14, / / Printed,2027-01-04|
            Works Order,Part,Machine,Time / A,P,Saw,5 / A,P,Mill,7 / B,P,Mill,2 / / Item,Qty / Bar,4|
            Job,Op1 time,Op1 machine,Op2 time,Op2 machine / A,5,Saw,7,Mill / B,2,Mill,,|
            Times / ,O1,O2 / A,5,7 / B,2, / / Machines / ,O1,O2 / B,Mill, / A,Saw,Mill|
            Job,1,2 / A,Saw,Mill / B,Mill, / / Job,1,2 / A,5,7 / B,2,0|
            Step 2,Step 1, / 7,5,A / ,2,B / / Job,Step 1,Step 2 / A,Saw,Mill / B,Mill,|
            Job,Mill,Saw / A,7,5 / B,2, / / Job,O1,O2 / A,Saw,Mill / B,Mill,|
            Job,Saw,Mill / A,5,7 / B,,2|
            Job,Saw,Mill,Due / A,5,7,9 / B,,2,9 / / Machine,Count / Saw,1 / Mill,1|
            Order,Operation,Hours / A,Saw,5 / A,Mill,7 / B,Mill,2|
            Job,Operation,Op No,Machine,Machine name,Time / A,Mill 2,20,Mill,x,7 / A,Cut 8,10,Saw,y,5 / B,Cut,10,Mill,x,2|
            Zlecenie;Maszyna;Czas / A;Saw;5 / A;Mill;7 / B;Mill;2|column=Zlecenie=job & column=machine=maszyna & column=f.csv!$C=time
            A,Saw,5 / A,Mill,7 / B,Mill,2|column=A=job & column=B=machine & column=C=time
            x,y,z / x,y,z,w / A,Saw,5 / A,Mill,7 / B,Mill,2|header=2 & column=x=job & column=y=machine & column=z=time
            Job,Machine,Setup,Cycle time,Qty / A,Saw,1,2,2 / A,Mill,3,2, / B,Mill,,0.5,4|column=Setup=setup
            Job,Machine,Time,Duration / A,Saw,0,5 / A,Mill,0,7 / B,Mill,0,2|column=Time=ignore
            """)
    void eachShapeGivesTheRoutes(String lines, String corrections) {
        assertThat(Imports.routes(Imports.shop(Imports.read(lines, split(corrections)))))
                .isEqualTo(ROUTES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            O1,O2 / 5,7 / 9,4 / / O1,O2 / 2,1 / 1,2|J1: M2 5, M1 7; J2: M1 9, M2 4
            Job,M1,M2 / A,5,7 / / Job,O1,O2 / A,2,1|A: M2 7, M1 5
            Job,M1,M2 / A,5,7 / B,0,4|A: M1 5, M2 7; B: M1 0, M2 4
            job\tmachine\ttime / 1\t2\t30 / 1\t1\t40|1: 2 30, 1 40
            job,step,machine,time / J10,1,S,1 / J9,1,S,2 / J10,2,S,3|J9: S 2; J10: S 1, S 3
            job,machine,time / Total,Total assembly,5|Total: Total assembly 5
            """)
    void numbersAndOddNamesKeepTheirPlace(String lines, String routes) {
        assertThat(Imports.routes(Imports.shop(Imports.read(lines, "timeUnit=minutes"))))
                .isEqualTo(routes);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            job,machine,time|row 1: there are no jobs under this header.
            job,machine,Czas / A,Saw,5|row 1: no column was recognised as the time. The columns are "job", "machine" and "Czas".
            job,machine,time,duration / A,Saw,5,6|row 1: the columns "time" and "duration" could each be the time.
            job,machine,time,priority / A,Saw,5,1|row 1: the column "priority" could be a weight
            job,machine,time / A,Saw,5 / B,Saw,1 / A,Mill,2|row 4: the rows of job A do not stand together
            job,op,machine,time / A,10,Saw,5 / A,10,Mill,5|row 3: step 10 of job A is also in row 2.
            job,op,machine,time / A,10,Saw,5 / A,,Mill,5|row 3: the step of job A is empty.
            job,machine,time / ,Saw,5|row 2: the job's name is empty.
            job,machine,time,Due (CW) / A,Saw,5,12|row 1: the column "Due (CW)" is in "cw", which cannot be converted.
            job,machine,Run (pcs/h) / A,Saw,50|row 1: the column "Run (pcs/h)" is in "pcs/h"
            part,machine,time / P,Saw,5 / / order,part,due|row 1: these are routings by part, but no orders were found
            order,part,machine,time / 1,Shaft,Saw,5 / 1,Gear,Saw,6|row 3: job 1 is for the part "Gear" here, but for "Shaft" above.
            Job,M1,M2,Paint / A,5,7,3|row 1: "Paint" could be a machine
            job,machine,time / A,,5 / A,Saw,1|row 2: the machine of job A, step 1 is empty.
            job,machine,time / A,-,5|row 2: the machine of job A, step 1 is empty.
            job,machine,time / A,#N/A,5|row 2: the machine of job A, step 1 is the spreadsheet error #N/A.
            job,machine,time,due / A,,,9 / B,Saw,1,9|row 2: job A has no operations.
            job,machine,time,due / A,Saw,12,5,90 / B,Saw,1,90|row 2: the row has 5 cells, and the header 4.
            job,machine,time / A,"Saw,5 / B,"Mill,6|row 2: a cell opens with a quotation mark
            job,machine,time,sd / A,Saw,0,2|row 2: the sd is 2, but a time of 0 cannot vary.
            job,machine,time / A,Sav,5 / / machine,count / Saw,2|row 2: the machine "Sav" is not in the list of machines in f.csv (2). Did you mean "Saw"?
            job,machine,time / A,Saw,5 / / machine,count / Saw,2 / Saw,1|row 6: the machine "Saw" is also in row 5.
            job,machine,time / A,Saw,5 / / machine,count / Saw,1.5|row 5: the number of machines of Saw is 1.5. Enter a whole number.
            job,machine,time / A,Saw,5 / / machine,mtbf,mttr / Saw,900,|row 5: the repair time is missing.
            job,machine,time / A,Saw,5 / / job,due / B,9|row 2: the job "A" is not among the orders
            order,part,due / A,Hub,9|row 1: these are orders, but no table has their routings.
            ,O1,O2 / A,5,7|row 1: this matrix of times has no matrix of machines
            ,O1,O2 / A,5, / / ,O1,O2 / A,Saw,Mill|row 2: the time of job A, step 2 is empty.
            ,O1,O2 / A,5,7 / B,4,3 / / ,O1,O2 / A,Saw,Mill|row 3: job B has times, but no row in f.csv (2).
            ,M1,M2 / A,5,7 / / ,M1,M2 / A,2,1|row 1: both matrices have columns such as "M1"
            """)
    void aFaultNamesItsRow(String lines, String message) {
        assertThatThrownBy(() -> Imports.shop(Imports.read(lines))).hasMessageContaining("f.csv, " + message);
    }

    @Test
    void aFileThatStopsInARowIsRefused() {
        assertThatThrownBy(() -> Imports.shop(
                        Imports.read(List.of(Imports.file("f", "job,machine,time,due\nA,Saw,15,9\nB,Saw,1")))))
                .hasMessage("f, row 3: the file ends after 3 of the row's 4 cells. It may have been cut off.");
    }

    @Test
    void everyFaultIsListedUpToAThousand() {
        assertThat(Imports.read("job,machine,time,weight / A,Saw,x,0 / B,Saw,1,1 / C,,-1,1")
                        .findings()
                        .faults())
                .map(fault -> fault.cause().getMessage().replaceFirst(" of job.*", ""))
                .containsExactly(
                        "f.csv, row 2: the weight",
                        "f.csv, row 2: the time",
                        "f.csv, row 4: the machine",
                        "f.csv, row 4: the time");
        assertThat(Imports.read("job,machine,time" + " / A,Saw,".repeat(1500))
                        .findings()
                        .faults())
                .hasSize(1001);
    }

    @Test
    void notesThatDoNotFitAreOwnedUpTo() {
        String rows = IntStream.range(0, 60)
                .mapToObj(number -> " / A,m%1$s,1 / A,M%1$s,1".formatted(number))
                .collect(joining());
        assertThat(Imports.read("job,machine,time" + rows).findings().notes())
                .hasSize(51)
                .last()
                .asString()
                .startsWith("There are more notes");
    }

    private static List<UserFile> byPart(String orders) {
        return List.of(
                Imports.file("routings.csv", ROUTINGS),
                Imports.file("orders.csv", orders),
                Imports.file(
                        "machines.csv",
                        "Work center;Qty;MTBF (h);MTTR (min)\nMill;2;1,5;30\nSaw;;;\nIdle;1;;\nTotal;4;;\n"));
    }

    @Test
    void ordersRoutingsAndMachinesMayBeSeveralFiles() {
        Shop shop = Imports.shop(Imports.read(byPart("Order,Item,Due\nA,shaft,90\nB,Hub,\n"), "timeUnit=minutes"));

        assertThat(Imports.routes(shop)).isEqualTo(ROUTES);
        assertThat(shop.jobs()).map(Job::due).containsExactly(90.0, null);
        assertThat(shop.groups())
                .containsExactly(
                        new Group("Mill", 2, new Breakdowns(90, 30)),
                        new Group("Saw", 1, null),
                        new Group("Idle", 1, null));
        assertThatThrownBy(() -> Imports.shop(Imports.read(byPart("Order,Item\nA,Gear\n"), "timeUnit=minutes")))
                .hasMessageStartingWith("orders.csv, row 2: job A is for the part \"Gear\", which has no routing.");
    }

    @Test
    void quantitiesAreNeitherIgnoredNorAppliedUnasked() {
        List<UserFile> files = byPart("Order,Part,Qty\nA,Hub,10\n");
        assertThatThrownBy(() -> Imports.shop(Imports.read(files, "timeUnit=minutes")))
                .hasMessageContaining("a whole order or of one piece");
        assertThat(Stream.of("time", "pieceTime")
                        .map(meaning -> Imports.routes(
                                Imports.shop(Imports.read(files, "timeUnit=minutes", "column=Time=" + meaning)))))
                .containsExactly("A: Mill 2", "A: Mill 20");
    }

    @Test
    void aTitleOfItsOwnMakesAnotherTable() {
        assertThatThrownBy(() -> Imports.shop(Imports.read(
                        "This week / job,machine,time / A,Saw,5 / / Last week / job,machine,time / B,Saw,5")))
                .hasMessageContaining("each hold operations");
    }

    @Test
    void twoTablesOfOneKindAreNotChosenBetween() {
        List<UserFile> weeks = List.of(
                Imports.file("old", "job,machine,time\nA,Saw,5\n"), Imports.file("new", "job,machine,time\nB,Saw,6\n"));
        assertThatThrownBy(() -> Imports.shop(Imports.read(weeks)))
                .hasMessageContaining("\"old\" and \"new\" each hold operations")
                .hasMessageEndingWith("[sheet]");
        assertThat(Stream.of("sheet=new", "sheet=old=ignore", "sheet=old & sheet=new")
                        .map(choice -> Imports.routes(Imports.shop(Imports.read(weeks, split(choice))))))
                .containsExactly("B: Saw 6", "B: Saw 6", "A: Saw 5; B: Saw 6");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sheet=f.cvs|Did you mean "f.csv"?
            column=tine=due|the column "tine" is unknown. Did you mean "time"?
            column=C=dew|the meaning "dew" is unknown.
            header=9|row 9: the row is empty
            dateOrder=ydm|the date order "ydm" is unknown.
            encoding=latin-99|the encoding "latin-99" is unknown.
            instance=1|does not apply
            hours=Mon 6-14|has a calendar but no start
            """)
    void aBadCorrectionIsRefused(String correction, String message) {
        assertThatThrownBy(() -> Imports.shop(Imports.read("job,machine,time / A,Saw,5", correction)))
                .hasMessageContaining(message);
    }

    @Test
    void whatIsLeftOutOrFilledInIsNoted() {
        Reading reading =
                Imports.read("job,machine,time,Weight (kg),release / a1,Saw,5,80,3 / A1,saw,5,80, / Sum,,10,,");
        assertThat(Imports.shop(reading).hasWeights()).isFalse();
        assertThat(String.join("\n", reading.findings().notes()))
                .contains(
                        "the column \"Weight (kg)\" is not used",
                        "\"A1\" and \"a1\" are taken for two jobs",
                        "the machine \"saw\" is taken to be \"Saw\"",
                        "row 4: this row is taken for a total",
                        "job A1 has no release");
    }

    @Test
    void aNewVersionInAnotherUnitHasItsFailuresConverted() {
        Reading next = ShopFile.read(
                List.of(Imports.file("f", "job,machine,time (h)\nN,Lathe,2\n")),
                Corrections.NONE,
                ShopExport.template());
        assertThat(Imports.shop(next).groups()).contains(new Group("Lathe", 2, new Breakdowns(40, 1)));
    }

    @Test
    void aNewVersionKeepsTheMachinesAndCalendarThatItsFileLacks() {
        Shop previous = ShopExport.template();
        Shop next = Imports.shop(ShopFile.read(
                List.of(Imports.file("f", "job,machine,time,due\nN,Drill,5,2027-01-07\nN,Lathe,5,\n")),
                Corrections.NONE,
                previous));

        assertThat(next.groups()).hasSize(4).containsAll(previous.groups()).endsWith(new Group("Drill", 1, null));
        assertThat(next.jobs().get(0).due()).isEqualTo(3 * 8 * 60);
    }
}
