package org.shoplab.engine.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rules for anything that users name. */
public final class Names {
    public static final int LONGEST = 200;

    private Names() {}

    public static String check(String what, String name) {
        if (name.isBlank()) {
            throw new InputException(what + " is empty. Enter one.");
        }
        if (name.length() > LONGEST) {
            throw new InputException(
                    "%s has %s. Use at most %s.".formatted(what, Words.count(name.length(), "character"), LONGEST));
        }
        if (name.codePoints().anyMatch(Names::isUnprintable)) {
            throw new InputException(
                    "%s %s holds a character that cannot be printed. Remove it.".formatted(what, Words.quoted(name)));
        }
        return name;
    }

    public static void checkIfPresent(String what, @Nullable String name) {
        if (name != null) {
            check(what, name);
        }
    }

    public static boolean isValid(String name) {
        return !name.isBlank() && name.length() <= LONGEST && name.codePoints().noneMatch(Names::isUnprintable);
    }

    /** The name with a mark such as " (copy)" after it, if there is room. */
    public static String marked(String name, String mark) {
        return isValid(name + mark) ? name + mark : name;
    }

    public static void checkDistinct(String kind, List<String> names) {
        Map<String, Integer> positions = new HashMap<>();
        for (int index = 0; index < names.size(); index++) {
            Integer earlier = positions.putIfAbsent(names.get(index), index);
            if (earlier != null) {
                throw new InputException("the %s %s appears twice, as number %s and number %s. Change or remove one."
                        .formatted(kind, Words.quoted(names.get(index)), earlier + 1, index + 1));
            }
        }
    }

    private static boolean isUnprintable(int codePoint) {
        return Character.isISOControl(codePoint) || Character.getType(codePoint) == Character.SURROGATE;
    }
}
