package org.shoplab.formats.sheets;

import java.text.Normalizer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.shoplab.engine.input.Names;

/**
 * Text on its way out of a cell and into one. Reading tidies it; an apostrophe before it, the spreadsheets' own mark
 * for text, keeps it as it is.
 */
public final class CellText {
    private static final String GUARD = "'";
    private static final Pattern FORMULA = Pattern.compile("[\\s\\h]*+[=+@-]");
    private static final Pattern QUOTED_FORMULA = Pattern.compile("=\"([^\"]*+)\"");
    private static final Pattern SPACES = Pattern.compile("[\\h\\v]++");
    private static final Pattern INVISIBLE = Pattern.compile("[\\x00\\x{200B}\\x{200E}\\x{200F}\\x{FEFF}]");
    private static final String TOTALS =
            "(?:grand |sub-? ?)?totals?|sum|average|summe|gesamt(?:summe|ergebnis)?|zwischensumme|ergebnis|totale|somme|suma";
    private static final Pattern TOTAL = Pattern.compile(
            "(?i)(?:%s)(?:(?::| of | for | ?\\(| \\S*\\d).*| (?:times?|hours|minutes|work|jobs|orders|machines):?)?|.* (?:%s):?"
                    .formatted(TOTALS, TOTALS));
    private static final Pattern ERROR = Pattern.compile("#(?:N/A|NV|[A-Z/0]{3,}[!?]|#++)");

    private CellText() {}

    static Value read(String raw) {
        String rest = raw.startsWith(GUARD) ? raw.substring(1) : "";
        boolean keepsZeros = !rest.isEmpty() && rest.chars().allMatch(Character::isDigit);
        return keepsZeros || isFormula(rest) || rest.startsWith(GUARD) || isSpecial(rest)
                ? new Value(Value.Type.VERBATIM, rest.replace("\0", ""))
                : Value.of(tidy(raw));
    }

    /** A name as it must be written for {@link #read} to give it back. */
    public static Value exactly(String name) {
        return new Value(
                Value.Type.VERBATIM, isSpecial(name) || !read(name).text().equals(name) ? GUARD + name : name);
    }

    /** For CSV, which has no other way to say that a cell is not a formula, or that a name must keep its zeros. */
    static String keptAsText(Value value) {
        boolean needsGuard = switch (value.type()) {
            case TEXT -> isFormula(value.text());
            case VERBATIM -> isFormula(value.text()) || value.text().matches("0\\d+");
            case NUMBER, DATE -> false;
        };
        return needsGuard ? GUARD + value.text() : value.text();
    }

    static boolean isFormula(String text) {
        return !text.isEmpty() && FORMULA.matcher(text).lookingAt();
    }

    static boolean isTotal(String text) {
        return text.length() <= Names.LONGEST && TOTAL.matcher(text).matches();
    }

    static boolean isVoid(String text) {
        return text.chars().allMatch(character -> "-–—_=`\"〃".indexOf(character) >= 0);
    }

    static boolean isError(String text) {
        return text.startsWith("#") && ERROR.matcher(text).matches();
    }

    private static boolean isSpecial(String text) {
        return !text.isEmpty()
                && (isTotal(text)
                        || isError(text)
                        || isVoid(text)
                        || !tidy(text).equals(text));
    }

    private static String tidy(String raw) {
        if (isPlain(raw)) {
            return raw;
        }
        Matcher formula = QUOTED_FORMULA.matcher(raw);
        String visible =
                INVISIBLE.matcher(formula.matches() ? formula.group(1) : raw).replaceAll("");
        return Normalizer.normalize(SPACES.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
    }

    /** Spares nearly every cell the patterns. */
    private static boolean isPlain(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character < ' ' || character > 'ſ' || character == '=' || (character > '~' && character < 'À')) {
                return false;
            }
        }
        return !text.startsWith(" ") && !text.endsWith(" ") && !text.contains("  ");
    }
}
