package org.shoplab.formats.documents;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.experiment.Scenario;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.policy.PolicySpec;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Distribution;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.formats.text.TextFile;

class ScenarioDocumentTest {
    private static Scenario read(String fields) {
        return ScenarioDocument.read(new TextFile("Scenario.json", "{\"format\": 1" + fields + "}"));
    }

    @Test
    void anEmptyDocumentHasTheDefaults() {
        Scenario scenario = read("");
        assertThat(scenario.policies())
                .extracting(PolicySpec::label)
                .containsExactly("atc(k=3,b=2)", "bc(c=2)", "wc(c=2)");
        assertThat(List.of(scenario.replications(), scenario.seed())).isEqualTo(List.of(100, 1L));
        assertThat(scenario.conditions().cells())
                .containsExactly(new Conditions(
                        Distribution.LOGNORMAL,
                        Map.of(Factor.CORRELATION, 0.0, Factor.REPAIR_FACTOR, 1.0, Factor.CV, 0.0)));
    }

    @Test
    void whatIsWrittenReadsBackEqual() {
        Scenario scenario = read("""
                , "seed": -9007199254740993, "policies": ["wc(review=idle)", "spt"],
                "measure": "tardyJobs", "precision": "2.5%",
                "conditions": {"distribution": "bimodal", "dueFactor": [2, 2.21], "cv": 1e-5, "mtbfFactor": 2,
                  "speed": {"Saw": 1.25}, "machines": {"Saw": [1, 2], "Lathe": 3}}""");
        assertThat(scenario.seed()).isEqualTo(-9007199254740993L);
        assertThat(ScenarioDocument.read(new TextFile("other", ScenarioDocument.write(scenario))))
                .isEqualTo(scenario);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "replication": 5|the field "replication" is unknown. Did you mean "replications"?
            "replications": 0|the field "replications" is 0. Enter a number from 1 to 1000000.
            "seed": 1.5|the seed is "1.5"
            "policies": []|there are 0 policies
            "policies": ["atc", "atc"]|the policy "atc" appears twice
            "policies": ["wc(z=1)"]|line 1, policy "wc(z=1)": the parameter "z" is unknown
            "conditions": {"duefactor": 2}|Did you mean "dueFactor"?
            "conditions": {"correlation": [0, 2]}|the correlation is 2. Enter a number from 0 to 1.
            "conditions": {"cv": []}|there is no cv
            "conditions": {"machines": [1, 2]}|the field "machines" is a list. Name each group with its values
            "conditions": {"machines": {"Saw": 1.5}}|the number of machines in Saw is 1.5. Enter a whole number.
            "conditions": {"machines": {"Saw": []}}|there is no value for Saw machines
            "conditions": {"speed": {"Saw": 0}}|the speed of Saw is 0
            "conditions": {"mtbfFactor": 0}|the mtbfFactor is 0
            "measure": "flowtime"|Did you mean "flowTime"?
            "precision": 0|the precision is 0. Enter a number above 0.
            "precision": "tight"|the precision is "tight"
            "conditions": {"cv": [1, 1.0]}|the cv "1" appears twice
            "conditions": {"distribution": "normal"}|the distribution "normal" is unknown
            "conditions": {"cv": [1,2,3,4,5,6,7,8], "dueFactor": [1,2,3,4,5,6,7,8], "repairFactor": [1,2,3,4,5,6,7,8]}|512 cells
            """)
    void aFaultIsNamed(String field, String message) {
        assertThatThrownBy(() -> read(", " + field))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
