package org.shoplab.formats.reading;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.formats.text.Figures;

/** What a reader has to say about a file: its faults, what it assumed, and what it detected. */
public final class Findings {
    public static final int MOST_FAULTS = 1000;
    private static final int MOST_NOTES = 50;

    private final List<Fault> faults = new ArrayList<>();
    private final Set<Correction> asked = EnumSet.noneOf(Correction.class);
    private final Map<String, String> notes = new LinkedHashMap<>();
    private final List<String> reports = new ArrayList<>();
    private final List<GroupMatch> matches = new ArrayList<>();
    private final Map<Correction, String> detected = new EnumMap<>(Correction.class);

    /** Ends the reading once there are too many to list. */
    public void add(InputException fault) {
        if (faults.size() >= MOST_FAULTS) {
            throw new InputException("there are more problems than these %s. Correct them to see the rest."
                    .formatted(new Figures(0).of(MOST_FAULTS)));
        }
        faults.add(new Fault(fault, null));
    }

    /** The fault that ended the reading. */
    public void addLast(InputException fault) {
        faults.add(new Fault(fault, null));
    }

    /** One answer settles every row that a setting is unclear in, so only the first of them is listed. */
    public void ask(Correction fix, InputException fault) {
        if ((asked.add(fix) || fix.isRepeatable()) && faults.size() < MOST_FAULTS) {
            faults.add(new Fault(fault, fix));
        }
        offer(fix);
    }

    /** Runs work on a correction's value, and files any fault under that correction. */
    public <T> Optional<T> check(Correction correction, Supplier<T> work) {
        try {
            return Optional.of(work.get());
        } catch (InputException fault) {
            ask(correction, fault);
            return Optional.empty();
        }
    }

    /** Owns up to an assumption, once for each topic. */
    public void note(String topic, Supplier<InputException> remark) {
        if (notes.size() < MOST_NOTES) {
            notes.computeIfAbsent(topic, key -> remark.get().sentence());
        } else if (!notes.containsKey(topic)) {
            notes.putIfAbsent(
                    "", "There are more notes than these %s. Settle some to see the rest.".formatted(MOST_NOTES));
        }
    }

    public void note(InputException remark) {
        note(remark.getMessage(), () -> remark);
    }

    /** Says what a new version keeps or changes. These few notes come first, and no number of others crowds them out. */
    public void report(String remark) {
        reports.add(new InputException(remark).sentence());
    }

    public void match(GroupMatch match) {
        matches.add(match);
    }

    public void detect(Correction correction, String value) {
        detected.merge(
                correction,
                value,
                (first, next) -> first.isEmpty() ? next : first.contains(next) ? first : first + ", " + next);
    }

    /** Marks a correction as one that matters for this file. */
    public void offer(Correction correction) {
        detected.putIfAbsent(correction, "");
    }

    public boolean hasFaults() {
        return !faults.isEmpty();
    }

    public List<Fault> faults() {
        return List.copyOf(faults);
    }

    public List<String> notes() {
        return Stream.concat(reports.stream(), notes.values().stream()).toList();
    }

    public List<GroupMatch> matches() {
        return List.copyOf(matches);
    }

    /** By the file's names, the groups that the user chose for them. */
    public Map<String, String> chosenGroups() {
        return matches.stream()
                .filter(match -> match.reason() == GroupMatch.Reason.CHOSEN)
                .collect(Collectors.toMap(GroupMatch::name, GroupMatch::group));
    }

    /** For each correction that matters here, the value in force, which may be empty. */
    public Map<Correction, String> detected() {
        return Collections.unmodifiableMap(detected);
    }
}
