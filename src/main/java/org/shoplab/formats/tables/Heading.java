package org.shoplab.formats.tables;

import static java.util.stream.Collectors.joining;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;

/**
 * A column's name, taken apart: "Run Time (min)" is "runtime" in minutes, and "Op 2" is "op" with the number 2.
 *
 * @param number {@link #UNNUMBERED} unless the column is one of a series
 * @param oddAside what its brackets hold, if that is no unit or format that we know; else empty
 * @param isVague whether a plainer heading should win over it, as "Machine" does over "Machine name"
 */
record Heading(String text, String key, @Nullable Unit unit, int number, String oddAside, boolean isVague) {
    static final int UNNUMBERED = -1;

    private static final int LONGEST = 100;
    private static final Pattern BRACKETS = Pattern.compile("[(\\[{]([^)\\]}]*)[)\\]}]?");
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+|(?<=\\d)(?=\\p{L})|(?<=\\p{L})(?=\\d)");
    private static final Pattern FOR_EACH_PIECE =
            Pattern.compile("(?:\\bper |/ ?)(?:piece|pcs?|unit|part|item|ea|stuck|stk)\\b|\\beach\\b");

    /** Words and formats that change nothing about a column's values. */
    private static final Pattern HARMLESS = Pattern.compile(
            "\\b(?:in|working|optional|required|planned|estimated|est|total|mean|average|decimal|date|iso|utc)\\b"
                    + "|[dmyjt./-]*(?:yy|jj)[dmyjt./-]*|\\[?[hm]+:[ms:]+");

    private static final Set<String> LABELS =
            Set.of("no", "nr", "num", "number", "nummer", "id", "code", "index", "ref", "n", "name");
    private static final Pattern STEP_WORD =
            Pattern.compile("^(?:operation|op|o|step|stage|task)(?=machine$|time$|duration$)");

    static Heading parse(String text) {
        String plain = text.length() > LONGEST ? "" : folded(text);
        boolean isForEachPiece = FOR_EACH_PIECE.matcher(plain).find();
        plain = FOR_EACH_PIECE.matcher(plain).replaceAll(" ");
        String aside =
                BRACKETS.matcher(plain).results().map(found -> found.group(1)).collect(joining(" "));
        aside = HARMLESS.matcher(aside).replaceAll("").strip();
        Optional<Unit> inBrackets = Unit.find(aside);
        List<String> words = wordsOf(BRACKETS.matcher(plain).replaceAll(" "));
        int number = takeNumber(words);
        Unit unit = inBrackets.or(() -> takeUnit(words, number)).orElse(null);
        boolean isVague = unit != null && words.isEmpty();
        if (!isKnown(words) && words.size() > 1 && LABELS.contains(words.get(words.size() - 1))) {
            isVague = words.remove(words.size() - 1).equals("name");
        }
        String key = STEP_WORD.matcher(String.join("", words)).replaceFirst("");
        // "Run (h)" and "Machine hours" are times.
        if (unit != null
                && !Meaning.of(key + "time").isEmpty()
                && Meaning.of(key).keySet().stream().noneMatch(Meaning::isTimed)) {
            key += "time";
        }
        return new Heading(
                text,
                isForEachPiece && Meaning.of(key).containsKey(Meaning.TIME) ? "piecetime" : key,
                unit,
                number,
                inBrackets.isPresent() ? "" : aside,
                isVague);
    }

    /** In lower case and without accents, with "DueDate" as two words. */
    private static String folded(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=\\p{Ll})(?=\\p{Lu})", " ")
                .replace('_', ' ')
                .toLowerCase(Locale.ROOT)
                .replaceFirst("(?<=auftrags|artikel|teile|maschinen)(?=nr|nummer)", " ");
    }

    private static List<String> wordsOf(String text) {
        return new ArrayList<>(BETWEEN_WORDS
                .splitAsStream(text)
                .filter(word -> !word.isEmpty())
                .toList());
    }

    private static int takeNumber(List<String> words) {
        List<String> numbers =
                words.stream().filter(word -> word.matches("\\d{1,5}")).toList();
        if (numbers.size() != 1) {
            return UNNUMBERED;
        }
        words.remove(numbers.get(0));
        return Integer.parseInt(numbers.get(0));
    }

    private static Optional<Unit> takeUnit(List<String> words, int number) {
        // "M1" is a machine, and a lone "d" could be anything.
        if (words.isEmpty()
                || isKnown(words)
                || (words.size() == 1 && (number != UNNUMBERED || words.get(0).length() == 1))) {
            return Optional.empty();
        }
        Optional<Unit> unit = Unit.find(words.get(words.size() - 1));
        if (unit.isPresent()) {
            words.remove(words.size() - 1);
            words.remove("in");
        }
        return unit;
    }

    private static boolean isKnown(List<String> words) {
        return !Meaning.of(String.join("", words)).isEmpty();
    }

    boolean isNumbered() {
        return number != UNNUMBERED;
    }

    /** None for one of a series, whose meaning depends on the others. */
    Map<Meaning, Integer> meanings() {
        return isNumbered() ? Map.of() : Meaning.of(key);
    }

    boolean namesAMachine() {
        return key.equals("m") || Meaning.of(key).getOrDefault(Meaning.MACHINE, 2) < 2;
    }

    boolean namesAStep() {
        return key.isEmpty() || key.equals("o") || Meaning.of(key).getOrDefault(Meaning.STEP, 1) == 0;
    }

    boolean namesATime() {
        return key.equals("t") || Meaning.of(key).containsKey(Meaning.TIME);
    }

    /** Such as "O1", "Machine 2" or "Time 3". */
    boolean isOfAMatrix() {
        return isNumbered() && (namesAMachine() || namesAStep() || namesATime());
    }
}
