package org.shoplab.engine.input;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** The bits of English that messages share. */
public final class Words {
    private static final int LONGEST_QUOTE = 60;
    private static final int LONGEST_LIST = 12;

    private Words() {}

    /** Quotes a user's text, shortened, and with control characters made harmless to a terminal. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", "?") + '"';
    }

    /** Cut to this many characters, with an ellipsis if anything is left out. */
    public static String shortened(String text, int most) {
        return text.codePointCount(0, text.length()) <= most
                ? text
                : text.substring(0, text.offsetByCodePoints(0, most - 1)) + "…";
    }

    public static String capitalised(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** "1 job", "1,200 jobs". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? noun : plural(noun));
    }

    public static String plural(String noun) {
        if (noun.matches(".*[^aeiou]y")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun + (noun.endsWith("ch") ? "es" : "s");
    }

    /** "a, b and c", with the given conjunction. */
    public static String listed(List<String> items, String conjunction) {
        if (items.size() > LONGEST_LIST) {
            return String.join(", ", items.subList(0, LONGEST_LIST - 1))
                    + " %s %s more".formatted(conjunction, items.size() - LONGEST_LIST + 1);
        }
        int last = items.size() - 1;
        return last < 1
                ? String.join("", items)
                : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
    }

    /** The one of the known things that has this name. */
    public static <T> T choose(String kind, String name, List<T> known, Function<T, String> nameOf) {
        List<String> names = known.stream().map(nameOf).toList();
        if (!names.contains(name)) {
            throw unknown(kind, name, names);
        }
        return known.get(names.indexOf(name));
    }

    /** The fault for a name that is not among the known ones. It suggests the nearest, or else lists them. */
    public static InputException unknown(String kind, String name, List<String> known) {
        String advice = suggestion(name, known)
                .orElseGet(
                        () -> known.isEmpty() ? "There are none to choose from." : "Use " + listed(known, "or") + ".");
        return new InputException("the %s %s is unknown. %s".formatted(kind, quoted(name), advice));
    }

    /** A question that offers the nearest known name, if one is near. */
    public static Optional<String> suggestion(String name, List<String> known) {
        String typed = name.toLowerCase(Locale.ROOT);
        LevenshteinDistance edits = new LevenshteinDistance(Math.min(4, (typed.length() + 1) / 2));
        Function<String, Integer> distance = candidate -> edits.apply(typed, candidate.toLowerCase(Locale.ROOT));
        return known.stream()
                .filter(candidate -> distance.apply(candidate) >= 0)
                .min(Comparator.comparing(distance))
                .map(near -> "Did you mean " + quoted(near) + "?");
    }
}
