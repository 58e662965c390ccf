package org.shoplab.formats.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutAMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            assertThat(TextFile.decode("f", (mark + "{Fräse\r\n2\r3}").getBytes(Charset.forName(encoding)))
                            .text())
                    .isEqualTo("{Fräse\n2\n3}");
        }
    }

    @Test
    void aCodePageIsNotGuessed() {
        assertThatThrownBy(() -> TextFile.decode("f", "{\nFräse".getBytes(ISO_8859_1)))
                .hasMessageStartingWith("f, line 2: the text is not valid UTF-8");
    }

    @Test
    void emptyBinaryAndHugeFilesAreRefused() {
        assertThatThrownBy(() -> TextFile.decode("f", " \n".getBytes(UTF_8))).hasMessage("f: the file is empty.");
        assertThatThrownBy(() -> TextFile.decode("f", new byte[] {'P', 'K', 3, 4, 20, 0}))
                .hasMessageContaining("not a text file");
        assertThatThrownBy(() -> TextFile.decode("f", new byte[(50 << 20) + 1])).hasMessageContaining("limit of 50 MB");
    }

    @ParameterizedTest
    @CsvSource({"data/ft10, ft10", "C:\\shops\\plant.v2.json, plant.v2", "la16-1.3, la16-1.3", ".json, .json"})
    void theTitleDropsFolderAndExtension(String name, String title) {
        assertThat(new TextFile(name, "").title()).isEqualTo(title);
    }
}
