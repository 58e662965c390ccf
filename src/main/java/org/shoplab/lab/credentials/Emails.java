package org.shoplab.lab.credentials;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Names;
import org.shoplab.engine.input.Words;

/**
 * An email address is an account's login, and where its mail goes. It must be one plain address: RFC 5322's dot-atom on
 * both sides of the @, in any alphabet. Stored addresses may be older than this rule, so looking one up never checks it.
 */
public final class Emails {
    private static final String LETTERS = "\\p{L}\\p{M}\\p{N}";
    private static final String IN_LOCAL_PART = LETTERS + "!#$%&'*+/=?^_`{|}~\\-";
    private static final Pattern FORBIDDEN = Pattern.compile("[^" + IN_LOCAL_PART + ".@]");
    private static final Pattern SHAPE = Pattern.compile(dotted(IN_LOCAL_PART) + "@" + dotted(LETTERS + "_\\-"));

    private Emails() {}

    private static String dotted(String characters) {
        return "[%1$s]+(?:\\.[%1$s]+)*".formatted(characters);
    }

    /** Returns the address in its one spelling, or refuses it. */
    public static String check(String what, String typed) {
        String email = Names.check(what, normalised(typed));
        Matcher forbidden = FORBIDDEN.matcher(email);
        if (forbidden.find()) {
            throw new InputException("%s %s holds %s. Enter one address and nothing else, such as name@example.com."
                    .formatted(what, Words.quoted(typed), describe(forbidden.group())));
        }
        if (!SHAPE.matcher(email).matches()) {
            throw new InputException(
                    "%s is %s. Enter an address such as name@example.com.".formatted(what, Words.quoted(typed)));
        }
        return email;
    }

    public static String check(String typed) {
        return check("the email address", typed);
    }

    private static String describe(String character) {
        return switch (character) {
            case "," -> "a comma";
            case ";" -> "a semicolon";
            case ":" -> "a colon";
            case "<", ">" -> "an angle bracket";
            case "\"" -> "a quotation mark";
            default -> {
                if (character.matches("\\p{Z}")) {
                    yield "a space";
                }
                yield character.matches("\\p{C}") ? "an invisible character" : "the sign " + Words.quoted(character);
            }
        };
    }

    /** Whether {@link #check} would accept this stored address. */
    public static boolean isValid(String email) {
        return Names.isValid(email) && SHAPE.matcher(email).matches();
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
