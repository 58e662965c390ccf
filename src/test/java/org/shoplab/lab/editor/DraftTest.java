package org.shoplab.lab.editor;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.documents.ShopDocument;
import org.shoplab.lab.web.FormValues;
import org.shoplab.testing.FactoryFiles;
import org.shoplab.testing.Fixtures;

class DraftTest {
    private final FormValues form = new FormValues();

    /** As the editor's script sends it. */
    private static ObjectNode draftOf(Shop shop) {
        ObjectNode draft = (ObjectNode) Fixtures.json(ShopDocument.write(shop));
        JsonNode calendar = draft.remove("calendar");
        if (calendar != null) {
            draft.set("hours", calendar.get("hours"));
            draft.put(
                    "holidays",
                    calendar.get("holidays").valueStream().map(JsonNode::asText).collect(joining(", ")));
        }
        return draft;
    }

    private Optional<Shop> typing(String owner, String field, String text) {
        ObjectNode draft = draftOf(FactoryFiles.everyField());
        draft.withObject(owner).put(field, text);
        return Draft.read(draft.toString(), form);
    }

    @ParameterizedTest
    @MethodSource("org.shoplab.testing.FactoryFiles#files")
    void anUnchangedDraftGivesAnEqualFactory(Path file) {
        Shop shop = Fixtures.shop(file);

        assertThat(Draft.read(draftOf(shop).toString(), form)).contains(shop);
    }

    @ParameterizedTest
    @CsvSource({
        "/jobs/0/operations/1,time",
        "/jobs/0/operations/1,sd",
        "/jobs/0,due",
        "/jobs/0,weight",
        "/groups/1,machines"
    })
    void aNumberMayHaveItsThousandsGrouped(String owner, String field) {
        assertThat(typing(owner, field, "1,000")).isPresent().isEqualTo(typing(owner, field, "1000"));
    }

    @Test
    void aTypedTimeChangesNothingElse() {
        assertThat(typing("/jobs/0/operations/1", "time", "41"))
                .contains(FactoryFiles.everyFieldWith("\"time\": 40", "\"time\": 41"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void aGroupThatNamesItsMachinesMayGetFewerOrMore(int machines) {
        assertThat(typing("/groups/1", "machines", Integer.toString(machines))
                        .orElseThrow()
                        .groups())
                .contains(FactoryFiles.everyField().groups().get(1).withMachines(machines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            /groups/4|machines|2|groups.4.machines|Group Plating: an outside group has no machines.
            /jobs/0/operations/0|time|x|jobs.0.operations.0.time|Job Shaft, operation 1: the time is "x".
            /jobs/0/operations/1|group|Mill|form|Job Shaft, operation 2: Mill is among its groups twice.
            /jobs/0|release|5|form|Job Shaft, operation 1: it has begun, but it is not ready
            """)
    void aFaultOfAFactoryNamesItsPlace(String owner, String field, String text, String path, String message) {
        assertThat(typing(owner, field, text)).isEmpty();
        assertThat(form.errors()).containsOnlyKeys(path);
        assertThat(form.error(path)).startsWith(message);
    }
}
