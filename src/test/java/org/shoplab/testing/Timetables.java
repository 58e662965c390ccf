package org.shoplab.testing;

import static java.util.stream.Collectors.joining;

import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Shop;
import org.shoplab.engine.simulation.Schedule;
import org.shoplab.engine.uncertainty.Conditions;
import org.shoplab.engine.uncertainty.Factor;
import org.shoplab.engine.uncertainty.ShopModel;

/** Plays small factories on mean times, and gives their schedules in a form that a test can spell out. */
public final class Timetables {
    /** Monday to Friday from 08:00 to 16:00, in hours, from a Monday morning. */
    public static final String DAY_SHIFT =
            "'timeUnit': 'hours', 'start': '2027-03-01 08:00', 'calendar': {'hours': 'Mon-Fri 08:00-16:00'}, ";

    private Timetables() {}

    /** Takes the fields of a shop document. Jobs need no due dates. */
    public static ShopModel model(String fields) {
        Shop shop = Factories.parse(fields);
        return new ShopModel(
                shop, shop.hasDueDates() ? Conditions.DEFAULT : Conditions.DEFAULT.with(Factor.DUE_FACTOR, 1));
    }

    public static Schedule play(String policy, String fields) {
        ShopModel model = model(fields);
        return Policies.play(policy, model, model.meanDurations());
    }

    /** "A on Saw 0-5, B on Saw 5-9": each operation in file order, with its clock times. */
    public static String of(String policy, String fields) {
        return of(play(policy, fields));
    }

    public static String of(Schedule schedule) {
        Layout layout = schedule.model().layout();
        return layout.undoneOperations()
                .mapToObj(operation -> "%s on %s %s-%s"
                        .formatted(
                                layout.job(layout.jobOf(operation)).name(),
                                layout.machineName(schedule.machine(operation)),
                                Numbers.plain(Numbers.tidied(schedule.clockStart(operation))),
                                Numbers.plain(Numbers.tidied(schedule.clockEnd(operation)))))
                .collect(joining(", "));
    }
}
