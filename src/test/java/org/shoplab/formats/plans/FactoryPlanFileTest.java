package org.shoplab.formats.plans;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.plan.Plan;
import org.shoplab.engine.policy.InitialPlan;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.sheets.FileFormat;
import org.shoplab.formats.text.UserFile;
import org.shoplab.testing.Factories;
import org.shoplab.testing.Imports;
import org.shoplab.testing.Shops;

class FactoryPlanFileTest {
    private static final Layout LAYOUT = new Layout(Factories.parse("""
            'groups': [{'name': 'Saw', 'machines': 2}, {'name': 'Mill'}, {'name': 'Oven', 'batch': {'capacity': 2}}, {'name': 'Plater', 'outside': true}],
            'jobs': [{'name': 'A', 'operations': [{'group': 'Saw', 'time': 1, 'running': {'machine': 2}}, {'group': 'Oven', 'time': 1}]},
                     {'name': 'B', 'operations': [{'group': 'Saw', 'time': 1, 'progress': 1}, {'group': 'Oven', 'time': 1}, {'group': 'Plater', 'time': 1}]},
                     {'name': 'C', 'operations': [{'group': 'Oven', 'time': 1, 'needs': ['B'], 'alternatives': [{'group': 'Mill', 'time': 2}]}]},
                     {'name': 'D', 'family': 'X', 'operations': [{'group': 'Oven', 'time': 1}, {'group': 'Saw', 'time': 1}]}]"""));

    /** Takes rows of group, machine, job, operation and load, with a space between them. */
    private static Plan read(String rows) {
        return PlanFile.read(
                Imports.file("plan.csv", "group,machine,job,operation,load\n" + rows.replace(' ', '\n')), LAYOUT);
    }

    @Test
    void aPlanFixesLoadsAndGroupsAndNeedNotListWhatIsDoneOrOutside() {
        String needed = "Saw,2,A,1, Saw,2,D,2, Oven,1,B,2,7 Oven,1,A,2,7 Oven,1,D,1, Mill,1,C,1,";
        Plan plan = read(needed);

        assertThat(plan.members(3)).containsExactly(3, 1);
        assertThat(LAYOUT.machineName(plan.machineOf(5))).isEqualTo("Mill");
        assertThat(read("Saw,1,B,1, Plater,1,B,3, " + needed))
                .usingRecursiveComparison()
                .isEqualTo(plan);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Saw,1,A,1,                                | row 2: job A, operation 1 is running on Saw 2, and running work stays where it is
            Saw,2,D,2, Saw,2,A,1,                     | row 3: job A, operation 1 is running on Saw 2
            Saw,1,C,1,                                | row 2: job C, operation 1 is planned on Saw 1, but it needs Oven or Mill
            Oven,1,A,2,1 Oven,1,D,1,1                 | row 3: job D, operation 1 cannot share a load with job A, operation 2: it is of another family
            Oven,1,A,2,1 Oven,1,B,2,1 Oven,1,C,1,1    | row 4: job C, operation 1 cannot share a load with job A, operation 2: the load would be above the capacity
            Oven,1,A,2,1 Oven,1,D,1,2 Oven,1,B,2,1    | row 4: the members of load 1 on Oven are apart
            Saw,2,A,1, Saw,2,D,2, Oven,1,A,2, Oven,1,D,1, Oven,1,B,2,1 Oven,1,C,1,1 | the plan has a cycle: job B, operation
            Saw,2,A,1, Saw,2,D,2, Oven,1,A,2, Oven,1,D,1, Oven,1,C,1, Oven,1,B,2,   | the plan has a cycle
            """)
    void aPlanThatBreaksAFactorysLawIsRefused(String rows, String message) {
        assertThatThrownBy(() -> read(rows)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void aListThatHasLostItsLoadsIsNotReadAsOneOfSingleOperations() {
        assertThatThrownBy(() -> PlanFile.read(Imports.file("plan.csv", "group,job,operation\nOven,A,2\n"), LAYOUT))
                .hasMessageContaining("Oven runs loads, but there is no column named load");
    }

    @Property(seed = "1", tries = 60)
    void everyFormatReadsBackAsTheSamePlan(@ForAll long seed) throws IOException {
        ShopModel model = Shops.randomFactory(seed);
        Plan plan = InitialPlan.of(model);

        for (FileFormat format : FileFormat.values()) {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            new DispatchList("Plan", model, plan).write(format, bytes);

            assertThat(PlanFile.read(new UserFile("plan", bytes.toByteArray()), model.layout()))
                    .usingRecursiveComparison()
                    .isEqualTo(plan);
        }
    }
}
