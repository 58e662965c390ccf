package org.shoplab.engine.calendar;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Words;

/** The shifts of each day of the week, from Monday. As text: "Mon-Fri 06:00-12:00, 12:30-22:00; Sat 06:00-12:00". */
public record WeeklyHours(List<List<Shift>> days) {
    public static final String EXAMPLE = "Mon-Fri 06:00-22:00; Sat 06:00-14:00";

    public static final int MINUTES_IN_A_WEEK = 7 * Shift.MINUTES_IN_A_DAY;

    private static final List<String> DAYS =
            List.of("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday");
    private static final int LONGEST_TEXT = 2000;

    public static final WeeklyHours ALWAYS =
            new WeeklyHours(Collections.nCopies(DAYS.size(), List.of(new Shift(0, Shift.MINUTES_IN_A_DAY))));

    public WeeklyHours {
        days = days.stream()
                .map(shifts -> shifts.stream()
                        .sorted(Comparator.comparingInt(Shift::from))
                        .toList())
                .toList();
        checkApart(days);
    }

    public static WeeklyHours parse(String text) {
        if (text.length() > LONGEST_TEXT) {
            throw notHours(text);
        }
        List<List<Shift>> days =
                Stream.<List<Shift>>generate(ArrayList::new).limit(DAYS.size()).toList();
        List<Integer> named = new ArrayList<>();
        boolean hasShifts = false;
        for (String word : text.strip().replaceAll("\\s*[-–]\\s*", "-").split("[\\s,;]+", 0)) {
            if (!word.matches("\\d.*")) {
                if (hasShifts) {
                    named.clear();
                }
                hasShifts = false;
                named.addAll(daysIn(word, text));
            } else if (named.isEmpty()) {
                throw notHours(text);
            } else {
                hasShifts = true;
                Shift shift = Shift.parse(word);
                named.forEach(day -> days.get(day).add(shift));
            }
        }
        if (!hasShifts) {
            throw notHours(text);
        }
        return new WeeklyHours(days);
    }

    /** A day, or a range that may run over the weekend. */
    private static List<Integer> daysIn(String word, String text) {
        String[] ends = word.split("-", 2);
        int first = day(ends[0], text);
        int count = Math.floorMod(day(ends[ends.length - 1], text) - first, DAYS.size()) + 1;
        return IntStream.range(first, first + count)
                .mapToObj(day -> day % DAYS.size())
                .toList();
    }

    private static int day(String word, String text) {
        return IntStream.range(0, DAYS.size())
                .filter(day -> word.length() > 1 && DAYS.get(day).regionMatches(true, 0, word, 0, word.length()))
                .findFirst()
                .orElseThrow(() -> notHours(text));
    }

    private static InputException notHours(String text) {
        return new InputException("the working hours are %s. Enter days and their shifts, such as \"%s\"."
                .formatted(Words.quoted(text), EXAMPLE));
    }

    private static void checkApart(List<List<Shift>> days) {
        int freeFrom = 0;
        // Monday comes twice, to meet Sunday's night shift.
        for (int day = 0; day <= DAYS.size(); day++) {
            for (Shift shift : days.get(day % DAYS.size())) {
                if (shift.from() < freeFrom) {
                    throw new InputException("the shift %s on %s overlaps the one before it. Change one of them."
                            .formatted(shift.text(), DAYS.get(day % DAYS.size())));
                }
                freeFrom = shift.to();
            }
            freeFrom -= Shift.MINUTES_IN_A_DAY;
        }
    }

    /** Whether the two have a minute in common. */
    public boolean overlaps(WeeklyHours other) {
        return minutes().intersects(other.minutes());
    }

    /** A bit for each open minute, from Monday's first. */
    public BitSet minutes() {
        BitSet minutes = new BitSet();
        for (int day = 0; day < DAYS.size(); day++) {
            for (Shift shift : days.get(day)) {
                minutes.set(day * Shift.MINUTES_IN_A_DAY + shift.from(), day * Shift.MINUTES_IN_A_DAY + shift.to());
            }
        }
        // Sunday's night shift ends on Monday.
        minutes.or(minutes.get(MINUTES_IN_A_WEEK, 2 * MINUTES_IN_A_WEEK));
        minutes.clear(MINUTES_IN_A_WEEK, 2 * MINUTES_IN_A_WEEK);
        return minutes;
    }

    int secondsOn(int weekday) {
        return days.get(weekday).stream().mapToInt(Shift::seconds).sum();
    }

    int secondsInADay() {
        int[] lengths = IntStream.range(0, DAYS.size())
                .map(this::secondsOn)
                .filter(length -> length > 0)
                .distinct()
                .toArray();
        if (lengths.length > 1) {
            throw new InputException(
                    "times are in days, but the working days differ in length. Give the times in hours.");
        }
        return lengths[0];
    }

    /** Reads back equal. */
    public String text() {
        StringJoiner text = new StringJoiner("; ");
        int first = 0;
        for (int day = 0; day < DAYS.size(); day++) {
            if (day + 1 == DAYS.size() || !days.get(day + 1).equals(days.get(day))) {
                if (!days.get(day).isEmpty()) {
                    text.add((first < day ? shortName(first) + "-" : "") + shortName(day) + " "
                            + days.get(day).stream().map(Shift::text).collect(joining(", ")));
                }
                first = day + 1;
            }
        }
        return text.toString();
    }

    private static String shortName(int day) {
        return DAYS.get(day).substring(0, 3);
    }
}
