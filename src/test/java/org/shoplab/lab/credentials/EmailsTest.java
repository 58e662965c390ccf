package org.shoplab.lab.credentials;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.shoplab.engine.input.InputException;

class EmailsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "first.last+lab@mail.example.com",
                "o'clock@example.com",
                "admin@localhost",
                "büro@größe.example",
                "guest_example.com#ext#@plant-2.example"
            })
    void aPlainAddressIsAccepted(String address) {
        assertThat(Emails.check(" " + address + " ")).isEqualTo(address);
        assertThat(Emails.isValid(address)).isTrue();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b@example.com | holds a comma",
                "a@example.com, b@example.com | holds a comma",
                "a@example.com; | holds a semicolon",
                "Planner <a@example.com> | holds a space",
                "a\u00a0b@example.com | holds a space",
                "<a@example.com> | holds an angle bracket",
                "mailto:a@example.com | holds a colon",
                "\"a\"@example.com | holds a quotation mark",
                "a(b)@example.com | holds the sign \"(\"",
                "a\u200b@example.com | holds an invisible character",
                "a@example.com. | Enter an address such as",
                "a..b@example.com | Enter an address such as",
                "a@b@example.com | Enter an address such as",
                "a@example.com/b | Enter an address such as",
                "example.com | Enter an address such as"
            })
    void anythingButOnePlainAddressIsRefusedWithItsFault(String typed, String fault) {
        assertThatThrownBy(() -> Emails.check(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(fault);
        assertThat(Emails.isValid(typed)).isFalse();
    }
}
