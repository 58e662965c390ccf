package org.shoplab.formats.tables;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;
import org.shoplab.formats.reading.Correction;
import org.shoplab.formats.reading.Corrections;
import org.shoplab.formats.reading.Findings;
import org.shoplab.formats.reading.FormerNames;
import org.shoplab.formats.reading.GroupMatch;
import org.shoplab.formats.reading.GroupMatch.Reason;

/** Decides which of the current version's groups each machine's name in a file stands for, and asks where it cannot tell. */
final class GroupMatcher {
    private static final Pattern ACCENTS = Pattern.compile("[\\u0300-\\u036f]");

    /** A gap between two numbers stays, so that 1-1 is not 11. */
    private static final Pattern GAPS = Pattern.compile("(?<!\\d) | (?!\\d)");

    private static final Pattern PUNCTUATION = Pattern.compile("[\\s\\p{Pd}_./]+");
    private static final Pattern LEADING_ZEROS = Pattern.compile("(?<![\\d.])0+(?=\\d)");
    private static final Pattern ALL_BUT_DIGITS = Pattern.compile("\\D");

    /** Each is held against every group, which would take long for thousands. */
    private static final int MOST_CHECKED_FOR_TYPOS = 100;

    private final Findings findings;
    private final FormerNames formerNames;
    private final Set<String> groups;
    private final Map<String, Set<String>> groupsByKey = new HashMap<>();
    private final Map<String, Set<String>> successorsByKey = new HashMap<>();

    /** By the file's names, the groups that the user chose. */
    private final Spellings<String> chosen = new Spellings<>();

    /** Takes the names of the current version's groups. For a new shop there are none. */
    GroupMatcher(Set<String> groups, FormerNames formerNames, Corrections corrections, Findings findings) {
        this.findings = findings;
        this.formerNames = formerNames;
        this.groups = groups;
        groups.forEach(name -> index(groupsByKey, name, name));
        formerNames.successors().forEach((name, group) -> index(successorsByKey, name, group));
        corrections.all(Correction.GROUP).forEach(choice -> findings.check(Correction.GROUP, () -> choose(choice)));
    }

    private static void index(Map<String, Set<String>> byKey, String name, String group) {
        byKey.computeIfAbsent(key(name), key -> new TreeSet<>()).add(group);
    }

    /** What is left of a name without letter case, accents, punctuation and leading zeros. */
    private static String key(String name) {
        String folded = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String bare =
                LEADING_ZEROS.matcher(ACCENTS.matcher(folded).replaceAll("")).replaceAll("");
        return GAPS.matcher(PUNCTUATION.matcher(bare).replaceAll(" ")).replaceAll("");
    }

    /** Takes NAME=GROUP, in which either name may hold an equals sign too. Returns the name. */
    private String choose(String choice) {
        for (int at = choice.indexOf('='); at > 0; at = choice.indexOf('=', at + 1)) {
            String name = choice.substring(0, at).strip();
            String group = choice.substring(at + 1).strip();
            if (groups.contains(group) || group.equals(name) || group.equals(GroupMatch.NEW_GROUP)) {
                chosen.put(name, groups.contains(group) ? group : name);
                return name;
            }
        }
        if (choice.indexOf('=') <= 0) {
            throw new InputException("the group is %s. Write the file's name and the shop's, as in Lathe=Turning."
                    .formatted(Words.quoted(choice)));
        }
        throw Words.unknown(
                "group", choice.substring(choice.lastIndexOf('=') + 1).strip(), List.copyOf(groups));
    }

    boolean isAGroup(String name) {
        return groups.contains(name);
    }

    /** Whether the name needs no row in a list of machines. */
    boolean recognises(String name) {
        return isAGroup(name) || choiceFor(name).or(() -> detect(name)).isPresent();
    }

    private Optional<GroupMatch> choiceFor(String name) {
        return chosen.exactly(name)
                .or(() -> chosen.like(name).filter(other -> !isAGroup(name)).flatMap(chosen::exactly))
                .map(group -> new GroupMatch(name, isAGroup(group) ? group : name, Reason.CHOSEN));
    }

    private Optional<GroupMatch> detect(String name) {
        Optional<String> renamed =
                Optional.ofNullable(formerNames.successors().get(name)).filter(this::isAGroup);
        if (renamed.isEmpty() && groupsByKey.containsKey(key(name))) {
            return only(groupsByKey, name).map(group -> new GroupMatch(name, group, Reason.SPELLING));
        }
        return renamed.or(() -> only(successorsByKey, name))
                .map(group -> new GroupMatch(name, group, Reason.FORMER_NAME));
    }

    private Optional<String> only(Map<String, Set<String>> byKey, String name) {
        Set<String> found = byKey.getOrDefault(key(name), Set.of());
        return found.stream()
                .filter(group -> found.size() == 1 && isAGroup(group))
                .findFirst();
    }

    /**
     * For each of the file's names, that of its group in the new version.
     *
     * @param listed the names in its list of machines. Two rows there are two groups, however alike their names
     */
    Map<String, String> match(Map<String, Place> names, Set<String> listed) {
        Map<String, String> matched = new HashMap<>();
        Map<String, Place> unknown = new LinkedHashMap<>();
        names.forEach((name, place) -> {
            Optional<GroupMatch> match = choiceFor(name);
            if (match.isEmpty() && !isAGroup(name) && !groups.isEmpty()) {
                match = detect(name).filter(found -> !listed.containsAll(List.of(name, found.group())));
                if (match.isEmpty()) {
                    unknown.put(name, place);
                }
            }
            match.ifPresent(findings::match);
            matched.put(name, match.map(GroupMatch::group).orElse(name));
        });
        Set<String> unnamed = new LinkedHashSet<>(groups);
        matched.values().forEach(unnamed::remove);
        unknown.forEach((name, place) -> doubtAbout(name, unnamed, unknown.size() <= MOST_CHECKED_FOR_TYPOS)
                .ifPresentOrElse(
                        doubt -> ask(name, place, doubt),
                        () -> findings.match(new GroupMatch(name, name, Reason.NEW))));
        noteMatches(Reason.SPELLING, "by its spelling, %s.");
        noteMatches(Reason.FORMER_NAME, "by the shop's history, %s.");
        return matched;
    }

    void ask(String name, Place place, String doubt) {
        findings.ask(
                Correction.GROUP, place.say(doubt + " Choose the group that it stands for, or say that it is new."));
        findings.match(new GroupMatch(name, name, Reason.IN_DOUBT));
    }

    /** A name that nothing is known of may yet stand for a group that the file does not name otherwise. */
    private Optional<String> doubtAbout(String name, Set<String> unnamed, boolean checksTypos) {
        String key = key(name);
        if (!unnamed.isEmpty() && successorsByKey.containsKey(key)) {
            return Optional.of(
                    "an earlier version had a group %s, but the current one does not.".formatted(Words.quoted(name)));
        }
        List<String> alike = (checksTypos ? unnamed : groupsByKey.getOrDefault(key, Set.<String>of()))
                .stream()
                        .filter(group -> unnamed.contains(group) && mayBeATypo(key, key(group)))
                        .map(Words::quoted)
                        .toList();
        return alike.isEmpty()
                ? Optional.empty()
                : Optional.of("the shop has no group %s, but it has %s."
                        .formatted(Words.quoted(name), Words.listed(alike, "and")));
    }

    /** Another number is no typo: Press 12 is not Press 11. */
    private static boolean mayBeATypo(String one, String other) {
        int shorter = Math.min(one.length(), other.length());
        int mostEdits = shorter < 3 ? 0 : shorter < 5 ? 1 : 2;
        return new LevenshteinDistance(mostEdits).apply(one, other) >= 0
                && digits(one).equals(digits(other));
    }

    private static String digits(String name) {
        return ALL_BUT_DIGITS.matcher(name).replaceAll("");
    }

    private void noteMatches(Reason reason, String sentence) {
        List<String> pairs = findings.matches().stream()
                .filter(match -> match.reason() == reason)
                .map(match -> "%s is taken for the group %s".formatted(Words.quoted(match.name()), match.group()))
                .toList();
        if (!pairs.isEmpty()) {
            findings.report(sentence.formatted(Words.listed(pairs, "and")));
        }
    }
}
