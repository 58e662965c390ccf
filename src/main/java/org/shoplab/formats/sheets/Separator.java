package org.shoplab.formats.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** What stands between the cells of a text file. An earlier one is less likely to occur by chance. */
public enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    BAR('|'),
    COMMA(',');

    private static final int SAMPLE = 64_000;
    private static final Pattern QUOTED = Pattern.compile("(?<![^\n\t;|, ])\"[^\"]*+(?:\"\"[^\"]*+)*+\"");

    final char character;

    Separator(char character) {
        this.character = character;
    }

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The one that Excel's line "sep=" names, or else the one that cuts the most lines into equal numbers of cells. */
    public static Separator detect(String text) {
        List<String> lines = QUOTED.matcher(text.substring(0, Math.min(text.length(), SAMPLE)))
                .replaceAll("")
                .lines()
                .toList();
        Separator best = COMMA;
        long mostAgreeing = 0;
        for (Separator separator : values()) {
            if (text.regionMatches(true, 0, "sep=" + separator.character, 0, 5)) {
                return separator;
            }
            long agreeing = separator.agreement(lines);
            if (agreeing > mostAgreeing) {
                best = separator;
                mostAgreeing = agreeing;
            }
        }
        return best;
    }

    private long agreement(List<String> lines) {
        Map<Long, Integer> linesByCount = new HashMap<>();
        // Rows of figures with decimal commas agree by chance, but headings never have them.
        boolean partsWords = false;
        for (String line : lines) {
            long count = line.chars().filter(found -> found == character).count();
            if (count > 0) {
                linesByCount.merge(count, 1, Integer::sum);
                partsWords |= line.replaceAll("(?<=\\d),(?=\\d)", "").indexOf(character) >= 0;
            }
        }
        int most = linesByCount.values().stream().max(Integer::compare).orElse(0);
        return partsWords ? most : Math.min(most, 1);
    }
}
