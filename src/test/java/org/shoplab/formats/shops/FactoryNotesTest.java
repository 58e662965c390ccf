package org.shoplab.formats.shops;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.shoplab.testing.Factories;
import org.shoplab.testing.Timetables;

class FactoryNotesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            'families': ['Stel']                                     | no job has the family "Stel", so it changes no set-up. Did you mean "Steel"?
            'changeovers': [{'to': 'steel', 'time': 1}]              | no job has the family "steel"
            'overtime': [{'from': '2027-03-06', 'to': '2027-03-06'}] | nobody of the crew Hands is there during the overtime from 2027-03-06
            'changeovers': [{'from': 'Brass', 'to': 'Steel2', 'time': 1}] |
            'overtime': [{'from': '2027-03-05', 'to': '2027-03-06'}] |
            'overtime': [{'from': '2027-02-06', 'to': '2027-02-06'}] |
            """)
    void onlyALikelySlipGetsANote(String field, String note) {
        List<String> notes = FactoryNotes.on(Factories.parse(Timetables.DAY_SHIFT + """
                'crews': [{'name': 'Hands'}], 'groups': [{'name': 'Saw', 'crew': 'Hands', %s}],
                'jobs': [{'name': 'A', 'family': 'Steel', 'operations': [{'group': 'Saw', 'time': 1}]}]""".formatted(field)));

        if (note == null) {
            assertThat(notes).isEmpty();
        } else {
            assertThat(notes).singleElement().asString().startsWith("group Saw: " + note);
        }
    }
}
