package org.shoplab.lab.web;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One input of a form, as it is shown.
 *
 * @param choices empty for free text
 */
public record Field(
        String name,
        String label,
        String help,
        String value,
        @Nullable String error,
        List<Choice> choices,
        Input input) {

    /** One option of a list. Its class, if it has one, lets the style sheet hide the fields that do not go with it. */
    public record Choice(String value, String label, String styleClass) {
        public Choice(String value, String label) {
            this(value, label, "");
        }
    }

    /** What browsers and password managers should make of a field. */
    public enum Input {
        TEXT("text", "off"),
        LINES("textarea", "off"),
        HIDDEN("hidden", "off"),
        LOGIN("text", "username"),
        /** A login that is shown, for password managers to store, but cannot be changed. */
        GIVEN_LOGIN("text", "username"),
        PASSWORD("password", "current-password"),
        NEW_PASSWORD("password", "new-password");

        public final String type;
        public final String autocomplete;

        Input(String type, String autocomplete) {
            this.type = type;
            this.autocomplete = autocomplete;
        }
    }

    /** A password is never sent back. */
    public Field as(Input other) {
        return new Field(name, label, help, other.type.equals("password") ? "" : value, error, choices, other);
    }

    public Field faulty(String message) {
        return new Field(name, label, help, value, message, choices, input);
    }

    public Field choosing(List<Choice> options) {
        return new Field(name, label, help, value, error, options, input);
    }
}
