package org.shoplab.formats.results;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.shoplab.engine.experiment.JobRisk;
import org.shoplab.engine.experiment.Results;
import org.shoplab.engine.statistics.Interval;
import org.shoplab.engine.uncertainty.ShopModel;
import org.shoplab.formats.sheets.Value;

/** A row for each job. One that is in no measure has only its promise. */
final class JobRows implements BreakdownRows {
    private static final List<String> RISK = List.of(
            "due", "onTime", "onTimeShare", "onTimeLow", "onTimeHigh", "tardiness", "tardinessLow", "tardinessHigh");

    private final Results results;
    private final DoubleFunction<Value> figures;

    JobRows(Results results, DoubleFunction<Value> figures) {
        this.results = results;
        this.figures = figures;
    }

    @Override
    public List<String> header() {
        return Stream.of(List.of("job"), RISK, hasDates() ? List.of("promise", "promiseDate") : List.of("promise"))
                .flatMap(List::stream)
                .toList();
    }

    private boolean hasDates() {
        return results.experiment().shop().timeline() != null;
    }

    @Override
    public Iterable<List<Value>> of(int cell, int policy) {
        ShopModel model = results.experiment().model(cell);
        List<JobRisk> jobs = results.breakdown(cell, policy).jobs();
        boolean isRandom = results.experiment().isRandom(cell);
        return () -> IntStream.range(0, jobs.size())
                .mapToObj(job -> row(model, job, jobs.get(job), isRandom))
                .iterator();
    }

    private List<Value> row(ShopModel model, int job, JobRisk risk, boolean isRandom) {
        List<Value> row =
                new ArrayList<>(List.of(Value.of(model.layout().job(job).name())));
        row.addAll(
                model.isMeasured(job)
                        ? riskOf(model.due(job), risk, isRandom)
                        : Collections.nCopies(RISK.size(), Value.BLANK));
        row.add(figure(Optional.ofNullable(risk.promise())));
        if (hasDates()) {
            row.add(risk.clockPromise()
                    .flatMap(model.clock()::endAt)
                    .map(Value::ofMoment)
                    .orElse(Value.BLANK));
        }
        return row;
    }

    private List<Value> riskOf(double due, JobRisk risk, boolean isRandom) {
        Optional<Interval> onTime = Optional.of(risk.onTime().interval()).filter(interval -> isRandom);
        Optional<Interval> tardiness = risk.tardinessInterval().filter(interval -> isRandom);
        return List.of(
                figures.apply(due),
                Value.of(risk.onTime().count()),
                BreakdownRows.share(risk.onTime().value(), figures),
                onTime.map(interval -> BreakdownRows.share(interval.low(), figures))
                        .orElse(Value.BLANK),
                onTime.map(interval -> BreakdownRows.share(interval.high(), figures))
                        .orElse(Value.BLANK),
                figures.apply(risk.tardiness().mean()),
                figure(tardiness.map(Interval::low)),
                figure(tardiness.map(Interval::high)));
    }

    private Value figure(Optional<Double> number) {
        return number.map(figures::apply).orElse(Value.BLANK);
    }
}
