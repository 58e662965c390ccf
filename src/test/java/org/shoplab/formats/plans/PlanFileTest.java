package org.shoplab.formats.plans;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.plan.NamedPlan;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

class PlanFileTest {
    private static final Layout SHOP = new Layout(new Shop(
            "Cell",
            null,
            List.of(new Group("Saw", 1, null), new Group("Mill", 2, null)),
            List.of(
                    Shops.job("A", 9, new Operation("Saw", 1), new Operation("Mill", 2)),
                    Shops.job("B", 9, new Operation("Mill", 3), new Operation("Saw", 4)))));

    private static byte[] written(ShopModel model, FileFormat format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        new DispatchList("Plan", model, InitialPlan.of(model)).write(format, bytes);
        return bytes.toByteArray();
    }

    private static void assertReadsBack(ShopModel model) throws IOException {
        for (FileFormat format : FileFormat.values()) {
            assertThat(PlanFile.readNamed(new UserFile("Monday.any", written(model, format)), model.layout()))
                    .as(format.key())
                    .isEqualTo(NamedPlan.of("Monday", InitialPlan.of(model), model.layout()));
        }
    }

    /** In the lines, " / " stands for a line end. */
    private static Plan read(String lines) {
        return PlanFile.read(Imports.file("f.csv", lines.replace(" / ", "\n")), SHOP);
    }

    @Property(seed = "3", tries = 60)
    void everyFormatReadsBackAsThePlanThatWasWritten(@ForAll long seed) throws IOException {
        assertReadsBack(Shops.randomModel(seed));
    }

    @ParameterizedTest
    @ValueSource(strings = {"0042", "1e3", "=1+1", "Total", "a;b,\"c\"", "'quoted", "two  spaces", "Süd", "job", "-"})
    void awkwardNamesSurvive(String name) throws IOException {
        assertReadsBack(
                Shops.model(Shops.job(name, 9, new Operation(name, 1)), Shops.job("Other", 9, new Operation(name, 2))));
    }

    @Test
    void aListGivesEachMachinesOperationsWithTheirExpectedTimes() throws IOException {
        assertThat(new String(written(new ShopModel(SHOP.shop(), Conditions.DEFAULT), FileFormat.CSV), UTF_8))
                .containsIgnoringWhitespaces("""
                        group,machine,position,job,operation,start,end
                        Saw,1,1,A,1,0,1
                        Saw,1,2,B,2,3,7
                        Mill,1,1,B,1,0,3
                        Mill,2,1,A,2,1,3
                        """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "group,machine,job,operation / Saw,,B,2 / Saw,,A,1 / Mill,2,B,1 / Mill,2,A,2",
                "Week 12 / Job;Operation;Note;Group;Machine / B;1;rush;Mill;2 / B;2;;Saw;1 /  / A;1;;Saw;1 / A;2;;Mill;2",
                "group,job,operation / Saw,B,2 / Saw,A,1 /  / group,machine,job,operation / Mill,2,B,1 / Mill,2,A,2",
                "group,machine,position,job,operation / Saw,1,0.5,B,2 / Saw,1,1,A,1 / Mill,2,,B,1 / Mill,2,1,A,2"
            })
    void theOrderOfEachMachinesRowsIsItsSequence(String lines) {
        Plan plan = read(lines);

        assertThat(plan.sequence(0)).containsExactly(3, 0);
        assertThat(plan.sequence(1)).isEmpty();
        assertThat(plan.sequence(2)).containsExactly(2, 1);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Sow,1,1,A,1                  | f.csv, row 2: the group "Sow" is unknown. Did you mean "Saw"?
            Saw,2,1,A,1                  | f.csv, row 2: there is no machine 2 in Saw, which has 1 machine.
            Mill,,1,B,1                  | f.csv, row 2: Mill has 2 machines, but the machine is not given.
            Saw,1,1,,1                   | f.csv, row 2: the job is empty.
            Saw,1,1,A,3                  | f.csv, row 2: there is no operation 3 in job A, which has 2 operations.
            Saw,1,1,A,1.5                | f.csv, row 2: the operation is "1.5".
            Saw,1,first,A,1              | f.csv, row 2: the position is "first".
            Saw,1,1,A,2                  | f.csv, row 2: job A, operation 2 is planned on Saw, but it needs Mill.
            Saw,1,1,A,1 / Saw,1,2,A,1    | f.csv, row 3: job A, operation 1 appears twice.
            Saw,1,2,B,2 / Saw,1,1,A,1    | f.csv, row 3: position 1 comes after position 2 on Saw.
            Saw,1,1,B,2 / Saw,1,1,A,1    | f.csv, row 3: position 1 appears twice on Saw.
            Saw,1,1,A,1                  | f.csv: job A, operation 2 is on no machine.
            group,job,job,operation      | f.csv, row 2: there are two columns named job.
            Saw,1,1,B,2 / Saw,1,2,A,1 / Mill,1,1,A,2 / Mill,1,2,B,1 | f.csv: the plan has a cycle
            """)
    void aFaultNamesItsRowAndCause(String rows, String message) {
        assertThatThrownBy(() -> read("group,machine,position,job,operation / " + rows))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void aTableOfSomethingElseIsRefused() {
        assertThatThrownBy(() -> read("job,group,time / A,Saw,1"))
                .hasMessageStartingWith("f.csv: no row has the headings group, job and operation.");
    }
}
