package org.shoplab.formats.json;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The lists of a long text are parsed an element at a time. */
class LongJsonTest {
    private static final int ELEMENTS = 30_000;

    private static String element(int index) {
        return "{\"name\": \"€%s\",\n \"steps\": [{\"time\": %s}, 2]}".formatted("x".repeat(index % 17), index);
    }

    @Test
    void everyElementOfALongListHasItsValuesAndItsLine() {
        List<JsonValue> elements = JsonReader.parse(IntStream.range(0, ELEMENTS)
                        .mapToObj(LongJsonTest::element)
                        .collect(joining(",\n", "[", ", 7]")))
                .elements();

        assertThat(IntStream.range(0, ELEMENTS))
                .allMatch(index -> elements.get(index).equals(JsonReader.parse(element(index), 2 * index + 1)));
        assertThat(elements.get(ELEMENTS - 1).members().get("steps").line()).isEqualTo(2 * ELEMENTS);
        assertThat(elements.get(ELEMENTS).text()).isEqualTo("7");
    }
}
