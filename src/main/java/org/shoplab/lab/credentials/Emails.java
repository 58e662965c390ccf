package org.shoplab.lab.credentials;

import java.util.Locale;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;

/** An email address is an account's login. It need not be able to receive mail, so the rule is loose. */
public final class Emails {
    private static final Pattern SHAPE = Pattern.compile("[^@\\p{Z}\\p{C}]+@[^@\\p{Z}\\p{C}]+");

    private Emails() {}

    /** Returns the address in its one spelling, or refuses it. */
    public static String check(String what, String typed) {
        String email = Names.check(what, normalised(typed));
        if (!SHAPE.matcher(email).matches()) {
            throw new InputException(
                    "%s is %s. Enter an address such as name@example.com.".formatted(what, Words.quoted(typed)));
        }
        return email;
    }

    public static String check(String typed) {
        return check("the email address", typed);
    }

    public static String normalised(String typed) {
        return typed.strip().toLowerCase(Locale.ROOT);
    }

    /** What to call someone who has given no name. */
    public static String localPart(String email) {
        return email.substring(0, email.indexOf('@'));
    }

    public static String domain(String email) {
        return email.substring(email.indexOf('@') + 1);
    }
}
