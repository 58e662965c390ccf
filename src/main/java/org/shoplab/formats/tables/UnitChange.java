package org.shoplab.formats.tables;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.shoplab.engine.calendar.Unit;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.calendar.WorkingCalendar;
import org.shoplab.engine.shop.Batch;
import org.shoplab.engine.shop.Breakdowns;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.shop.SetupRules;
import org.shoplab.engine.shop.Shop;
import org.shoplab.formats.reading.TimeSettings;

/** Turns the current version's times into the new version's unit. They stay as they are unless both units are known. */
final class UnitChange {
    private final Optional<Unit> from;
    private final Optional<Unit> to;

    /** That of the version which counts in days, since a day is one of its working days. */
    private final WorkingCalendar calendar;

    UnitChange(Shop current, TimeSettings next) {
        from = Unit.find(current.timeUnit());
        to = Unit.find(next.unit());
        calendar = !from.equals(Optional.of(Unit.DAYS))
                ? next.calendar()
                : current.timeline() == null
                        ? WorkingCalendar.ALWAYS
                        : current.timeline().calendar();
    }

    double of(double time) {
        return from.isEmpty() || to.isEmpty() ? time : from.get().convert(time, to.get(), calendar);
    }

    When of(When when) {
        return when.date() == null ? When.of(of(when.time())) : when;
    }

    Group of(Group group) {
        Breakdowns breakdowns = group.breakdowns();
        SetupRules setups = group.setups();
        return new Group(
                group.name(),
                group.machines(),
                breakdowns == null ? null : new Breakdowns(of(breakdowns.mtbf()), of(breakdowns.repairTime())),
                group.machineNames(),
                group.opening(),
                new SetupRules(
                        setups.changeovers().stream()
                                .map(one -> new SetupRules.Changeover(one.from(), one.to(), of(one.time())))
                                .toList(),
                        setups.sameFamily(),
                        setups.families()),
                group.staffing(),
                of(group.batch()),
                group.outside());
    }

    private @Nullable Batch of(@Nullable Batch batch) {
        return batch == null || batch.patience() == null
                ? batch
                : new Batch(batch.capacity(), batch.minimum(), of(batch.patience()));
    }
}
