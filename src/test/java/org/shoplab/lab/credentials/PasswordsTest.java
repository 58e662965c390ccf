package org.shoplab.lab.credentials;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PasswordsTest {
    @Test
    void aHashIsSaltedAndCoversAllOfALongPassword() {
        String password = "x".repeat(100);
        String hash = Passwords.hash(password + "a");

        assertThat(hash).startsWith("$2b$11$").isNotEqualTo(Passwords.hash(password + "a"));
        assertThat(Passwords.matches(password + "a", hash)).isTrue();
        assertThat(Passwords.matches(password + "b", hash)).isFalse();
        assertThat(Passwords.matches("", hash)).isFalse();
        assertThat(Passwords.matches(password, null)).isFalse();
    }

    @Test
    void anAccentMayBeComposedEitherWay() {
        assertThat(Passwords.matches("Gie\u00dferei Su\u0308d", Passwords.hash("Gie\u00dferei S\u00fcd")))
                .isTrue();
    }
}
