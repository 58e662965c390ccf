package org.shoplab.formats.shops;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.shoplab.engine.calendar.Span;
import org.shoplab.engine.shop.Shop;
import org.shoplab.testing.FactoryFiles;

class FactoryDifferenceTest {
    /** A text of the file, its replacement, and the summary of the difference. */
    private static final String CHANGES = """
            Every field|Other|Shop: name from Every field to Other
            minutes|hours|Shop: time unit from minutes to hours
            2027-03-26|2027-03-25|Shop: holidays from 2027-03-26 to 2027-03-25
            Helpers|Porters|Crew Porters: added; Crew Helpers: removed
            06:00-15:00|06:00-16:00|Crew Setters: shifts from 3 working Mon-Fri 06:00-15:00 to 3 working Mon-Fri 06:00-16:00
            "size": 3|"size": 5|Crew Setters: shifts from 3 working Mon-Fri 06:00-15:00 to 5 working Mon-Fri 06:00-15:00
            2027-03-08|2027-03-09|Crew Setters: absences from 2 from 2027-03-08 to 2027-03-10 to 2 from 2027-03-09 to 2027-03-10
            "size": 4|"size": 1|Crew Setters: overtime from 4 from
            Mill|Router|Group Router: name from Mill to Router
            "machines": 3|"machines": 4|Group Mill: machines from 3 to 4
            6000|7000|Group Lathe: mtbf from 6000 to 7000
            120|130|Group Lathe: repair time from 120 to 130
            L2|L9|Group Lathe: machine names from L1; L2 to L1; L9
            06:00-22:00|06:00-20:00|Group Lathe: hours from Mon-Fri 06:00-22:00 to Mon-Fri 06:00-20:00
            2027-03-14|2027-03-13|Group Lathe: overtime from 2027-03-13 to 2027-03-14 to 2027-03-13 to 2027-03-13
            2027-03-03|2027-03-04|Group Lathe: downtime from
            "machine": 2|"machine": 1|Group Lathe: downtime from
            Brass|Tin|Group Lathe: changeovers from 90 from Brass to Steel to 90 from Tin to Steel
            "to": "Steel", ||Group Lathe: changeovers from 90 from Brass to Steel to 90 from Brass to any family
            "time": 90|"time": 95|Group Lathe: changeovers from
            0.25|0.75|Group Lathe: set-up share within a family from 0.25 to 0.75
            null|"Tin"|Group Lathe: families at the start from no family; Iron to Tin; Iron
            "crew": "Setters"|"crew": "Helpers"|Group Lathe: crew from Setters, for set-ups only to Helpers, for set-ups only
            "attend": "setup"|"attend": "run"|Group Lathe: crew from Setters, for set-ups only to Setters
            "capacity": 6|"capacity": 8|Group Furnace: batch from up to 6, at least 3, patience 480 to up to 8,
            "minimum": 3|"minimum": 2|Group Furnace: batch from
            480|490|Group Furnace: batch from
            "outside": true, ||Group Plating: outside work from yes to none
            Shaft|Axle|Job Axle: name from Shaft to Axle
            2027-03-02 08:00|2027-03-02 09:00|Job Gearbox: release from 2027-03-02 08:00 to 2027-03-02 09:00
            2027-03-19|2027-03-18|Job Gearbox: due from 2027-03-19 to 2027-03-18
            "weight": 2|"weight": 3|Job Gearbox: weight from 2 to 3
            "family": "Steel", ||Job Shaft: family from Steel to none
            1.5|2.5|Job Shaft: size from 1.5 to 2.5
            P-7|P-8|Job Shaft: part from P-7 to P-8
            "quantity": 20|"quantity": 21|Job Shaft: quantity from 20 to 21
            Acme|Apex|Job Shaft: customer from Acme to Apex
            Cut|Trim|Job Shaft: operation 1, name from Cut to Trim
            "Saw", "time": 30|"Lathe", "time": 30|Job Gearbox: operation 1 from Saw 30 to Lathe 30
            "time": 40|"time": 41|Job Shaft: operation 2 from Lathe 40 ± 4 to Lathe 41 ± 4
            "sd": 4|"sd": 3|Job Shaft: operation 2 from Lathe 40 ± 4 to Lathe 40 ± 3
            "setup": 15|"setup": 16|Job Shaft: operation 2, set-up from 15 to 16
            "time": 55|"time": 56|Job Shaft: operation 2, alternatives from Mill 55 ± 5 + set-up 25 to Mill 56 ± 5 + set-up 25
            "sd": 5|"sd": 6|Job Shaft: operation 2, alternatives from
            "setup": 25|"setup": 26|Job Shaft: operation 2, alternatives from
            "progress": 0.5|"progress": 0.6|Job Shaft: operation 2, progress from 0.5 to 0.6
            "group": "Mill", "machine"|"machine"|Job Shaft: operation 2, running machine from machine 1 of Mill to machine 1 of Lathe
            "machine": 1|"machine": 3|Job Shaft: operation 2, running machine from machine 1 of Mill to machine 3 of Mill
            Hard|Soft|Job Shaft: operation 3, family from Hard to Soft
            "wait": 60|"wait": 0|Job Shaft: operation 3, wait from 60 to none
            2027-03-04|2027-03-05|Job Gearbox: operation 1, release from 2027-03-04 to 2027-03-05
            ["Shaft"]|[]|Job Gearbox: operation 1, needed jobs from Shaft to none
            """;

    static List<String[]> changes() {
        return CHANGES.lines().map(line -> line.split("\\|", -1)).toList();
    }

    @ParameterizedTest
    @MethodSource("changes")
    void aChangeInOneFieldIsToldOnceInWords(String text, String replacement, String summary) {
        List<ShopDifference.Edit> edits =
                ShopDifference.between(FactoryFiles.everyField(), FactoryFiles.everyFieldWith(text, replacement));

        assertThat(ShopDifference.summary(edits)).startsWith(summary);
        assertThat(edits).hasSize(summary.endsWith("removed") ? 2 : 1);
    }

    /** When a record gains a component, give it a value in the file and a line among the changes. */
    @Test
    void theChangesReachEveryComponentOfEveryRecord() throws ReflectiveOperationException {
        Set<String> changed = new HashSet<>();
        for (String[] change : changes()) {
            addChanged(FactoryFiles.everyField(), FactoryFiles.everyFieldWith(change[0], change[1]), changed);
        }

        assertThat(changed).containsAll(componentsIn(Shop.class).toList());
    }

    private static boolean isAShopsRecord(Class<?> type) {
        return type == Span.class || (type.isRecord() && type.getPackage().equals(Shop.class.getPackage()));
    }

    private static String nameOf(RecordComponent component) {
        return component.getDeclaringRecord().getSimpleName() + "." + component.getName();
    }

    private static Stream<String> componentsIn(Type type) {
        if (type instanceof ParameterizedType list) {
            return componentsIn(list.getActualTypeArguments()[0]);
        }
        return type instanceof Class<?> record && isAShopsRecord(record)
                ? Stream.of(record.getRecordComponents())
                        .flatMap(part -> Stream.concat(Stream.of(nameOf(part)), componentsIn(part.getGenericType())))
                : Stream.empty();
    }

    private static void addChanged(Object before, Object after, Set<String> changed)
            throws ReflectiveOperationException {
        if (before instanceof List<?> earlier && after instanceof List<?> later) {
            for (int index = 0; index < Math.min(earlier.size(), later.size()); index++) {
                addChanged(earlier.get(index), later.get(index), changed);
            }
        } else if (before != null && after != null && isAShopsRecord(before.getClass())) {
            for (RecordComponent component : before.getClass().getRecordComponents()) {
                Object earlier = component.getAccessor().invoke(before);
                Object later = component.getAccessor().invoke(after);
                if (!Objects.equals(earlier, later)) {
                    changed.add(nameOf(component));
                    addChanged(earlier, later, changed);
                }
            }
        }
    }

    @Test
    void ofALongListOnlyTheChangedEntriesAreShown() {
        String times = IntStream.rangeClosed(1, 9)
                .mapToObj("{\"to\": \"F%s\", \"time\": 5}, "::formatted)
                .collect(joining());
        String list = "\"changeovers\": [";

        assertThat(ShopDifference.between(
                        FactoryFiles.everyFieldWith(list, list + times),
                        FactoryFiles.everyFieldWith(list, list + times.replace("F4", "G4"))))
                .containsExactly(new ShopDifference.Edit(
                        "Group Lathe", "changeovers", "… 5 from any family to F4 …", "… 5 from any family to G4 …"));
    }
}
