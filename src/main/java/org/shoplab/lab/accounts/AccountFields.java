package org.shoplab.lab.accounts;

import java.util.Optional;
import org.shoplab.engine.input.InputException;
import org.shoplab.lab.credentials.Emails;
import org.shoplab.lab.credentials.Passwords;
import org.shoplab.lab.web.Field;
import org.shoplab.lab.web.FormValues;

/** The fields that the forms about accounts share. */
public final class AccountFields {
    private static final String EMAIL = "email";
    private static final String PASSWORD = "password";
    private static final String REPEAT = "repeat";

    private AccountFields() {}

    public static Field email(FormValues form, String help) {
        return form.field(EMAIL, "Email address", help);
    }

    public static Field givenEmail(FormValues form, String email) {
        return email(form.set(EMAIL, email), "").as(Field.Input.GIVEN_LOGIN);
    }

    public static Field name(FormValues form) {
        return form.field("name", "Name", "As teammates will see it.");
    }

    public static Field newPassword(FormValues form) {
        return form.field(
                        PASSWORD,
                        "New password",
                        "At least %s characters. A few unrelated words make a good one.".formatted(Passwords.SHORTEST))
                .as(Field.Input.NEW_PASSWORD);
    }

    public static Field repeatedPassword(FormValues form) {
        return form.field(REPEAT, "New password again", "").as(Field.Input.NEW_PASSWORD);
    }

    public static Optional<String> readEmail(FormValues form) {
        return form.read(EMAIL, Emails::check);
    }

    /** Spaces at its ends are part of a password. */
    public static Optional<String> readNewPassword(FormValues form) {
        form.verify(REPEAT, () -> {
            if (!form.text(REPEAT).equals(form.text(PASSWORD))) {
                throw new InputException("the two passwords differ. Enter them again.");
            }
        });
        return form.check(PASSWORD, () -> Passwords.check("the password", form.text(PASSWORD)));
    }
}
