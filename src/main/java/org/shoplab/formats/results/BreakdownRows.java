package org.shoplab.formats.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.experiment.Breakdown;
import org.shoplab.engine.experiment.GroupUse;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.shop.Group;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.sheets.Value;
import org.shoplab.formats.text.Figures;

/** A row for each job, or for each group. JSON takes the same names for its fields. */
final class BreakdownRows {
    private final Results results;
    private final boolean listsJobs;
    private final DoubleFunction<Value> figures;

    BreakdownRows(Results results, Detail detail, DoubleFunction<Value> figures) {
        this.results = results;
        this.figures = figures;
        listsJobs = detail == Detail.JOBS;
    }

    List<String> header() {
        if (!listsJobs) {
            return List.of("group", "machines", "utilisation", "waiting");
        }
        return Stream.concat(
                        Stream.of(
                                "job",
                                "due",
                                "onTime",
                                "onTimeShare",
                                "onTimeLow",
                                "onTimeHigh",
                                "tardiness",
                                "tardinessLow",
                                "tardinessHigh",
                                "promise"),
                        results.experiment().shop().timeline() == null ? Stream.empty() : Stream.of("promiseDate"))
                .toList();
    }

    Iterable<List<Value>> of(int cell, int policy) {
        ShopModel model = results.experiment().model(cell);
        Breakdown breakdown = results.breakdown(cell, policy);
        boolean isRandom = results.experiment().isRandom(cell);
        return () -> listsJobs
                ? IntStream.range(0, breakdown.jobs().size())
                        .mapToObj(job -> jobRow(model, job, breakdown.jobs().get(job), isRandom))
                        .iterator()
                : IntStream.range(0, breakdown.groups().size())
                        .mapToObj(group -> groupRow(
                                model.layout().group(group), breakdown.groups().get(group)))
                        .iterator();
    }

    private List<Value> jobRow(ShopModel model, int job, JobRisk risk, boolean isRandom) {
        Optional<Interval> onTime = Optional.of(risk.onTime().interval()).filter(interval -> isRandom);
        Optional<Interval> tardiness = risk.tardinessInterval().filter(interval -> isRandom);
        Optional<Double> promise = Optional.ofNullable(risk.promise());
        List<Value> row = new ArrayList<>(List.of(
                Value.of(model.layout().job(job).name()),
                figures.apply(model.due(job)),
                Value.of(risk.onTime().count()),
                share(risk.onTime().value()),
                onTime.map(interval -> share(interval.low())).orElse(Value.BLANK),
                onTime.map(interval -> share(interval.high())).orElse(Value.BLANK),
                figures.apply(risk.tardiness().mean()),
                figure(tardiness.map(Interval::low)),
                figure(tardiness.map(Interval::high)),
                figure(promise)));
        Timeline timeline = model.layout().shop().timeline();
        if (timeline != null) {
            row.add(promise.flatMap(timeline::endAt).map(Value::ofMoment).orElse(Value.BLANK));
        }
        return row;
    }

    private List<Value> groupRow(Group group, GroupUse use) {
        return List.of(
                Value.of(group.name()),
                Value.of(group.machines()),
                share(use.utilisation()),
                figures.apply(use.waiting()));
    }

    private Value figure(Optional<Double> number) {
        return number.map(figures::apply).orElse(Value.BLANK);
    }

    /** A table that is rounded to suit its times would leave nothing of a share. */
    private Value share(double share) {
        Value figure = figures.apply(share);
        return figure.type() == Value.Type.NUMBER ? figure : Value.of(Figures.percent(share));
    }
}
