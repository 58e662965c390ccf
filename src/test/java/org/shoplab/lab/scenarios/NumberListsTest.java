package org.shoplab.lab.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.engine.uncertainty.GroupSetting;

class NumberListsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MACHINES | 1,2         | 1, 2
            MACHINES | 1,2,100     | 1, 2, 100
            MACHINES | 2, 1,000    | 2, 1000
            MACHINES | 1, 200,     | 1, 200
            SPEED    | 1.5,2.5 ; 3 | 1.5, 2.5, 3
            SPEED    | 1 ,2        | 1, 2
            """)
    void aListWithOneReadingIsRead(GroupSetting setting, String typed, String read) {
        assertThat(NumberLists.write(NumberLists.read(setting.of("Saw"), typed)))
                .isEqualTo(read);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            MACHINES | 1,200   | Write "1200" for one, or "1, 200" for two.
            MACHINES | 1,05    | is unclear
            SPEED    | 1,5     | Write "1.5" for one, or "1, 5" for two.
            SPEED    | 0,250   | Write "0.250" for one
            SPEED    | 2 1,050 | Write "1.050" or "1050" for one
            SPEED    | 1,250.5 | Write "1250.5" for one, or "1, 250.5" for two.
            """)
    void aListWithSeveralReadingsIsRefusedWithEach(GroupSetting setting, String typed, String advice) {
        assertThatThrownBy(() -> NumberLists.read(setting.of("Saw"), typed)).hasMessageContaining(advice);
    }
}
