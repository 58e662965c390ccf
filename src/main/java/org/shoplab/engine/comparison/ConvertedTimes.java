package org.shoplab.engine.comparison;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.stream.IntStream;
import org.shoplab.engine.calendar.Availability;
import org.shoplab.engine.calendar.Timeline;
import org.shoplab.engine.calendar.When;
import org.shoplab.engine.experiment.Measure;
import org.shoplab.engine.simulation.Ties;
import org.shoplab.engine.uncertainty.ShopModel;

/** The releases, due dates and completions of a dated shop, in the working time of another timeline. No date moves. */
final class ConvertedTimes {
    private final Timeline own;
    private final Timeline target;
    private final double secondsBetweenStarts;
    /** When clock time passes. */
    private final Availability clockHours;

    private final double[] releases;
    private final double[] dues;
    private final double[] weights;
    private final long measuredJobs;

    /** It does not keep the model, which is large. */
    ConvertedTimes(ShopModel model, Timeline target) {
        this.target = target;
        own = requireNonNull(model.layout().shop().timeline());
        secondsBetweenStarts = (double) target.secondsUntil(own.start());
        clockHours = model.clock().isOnTheWall()
                ? Availability.ALWAYS
                : model.compiled().wallHours().ofShop();
        int jobs = model.layout().jobCount();
        releases =
                IntStream.range(0, jobs).mapToDouble(job -> release(model, job)).toArray();
        dues = IntStream.range(0, jobs).mapToDouble(job -> due(model, job)).toArray();
        weights = IntStream.range(0, jobs).mapToDouble(model::weight).toArray();
        measuredJobs = IntStream.range(0, jobs).filter(model::isMeasured).count();
    }

    /** What a job brings to a measure of time: to the makespan its completion, and to the others its term of the sum. */
    double partOf(Measure measure, int job, double clockCompletion) {
        double completion = convert(clockCompletion);
        return switch (measure) {
            case TARDINESS -> Ties.tardiness(completion, dues[job]);
            case WEIGHTED_TARDINESS -> weights[job] * Ties.tardiness(completion, dues[job]);
            case MAKESPAN -> completion;
            case FLOW_TIME ->
                Double.isFinite(dues[job]) ? Math.max(0, completion - releases[job]) / (double) measuredJobs : 0;
            case TARDY_JOBS -> throw new IllegalArgumentException("A count of jobs needs no converting.");
        };
    }

    private double convert(double clockTime) {
        return target.timeAfter(secondsBetweenStarts + clockHours.firstReaching(clockTime) * own.secondsInAUnit());
    }

    private double release(ShopModel model, int job) {
        When release = model.layout().job(job).releaseAsGiven();
        return release.date() == null
                ? Math.max(0, convert(model.clock().release(release)))
                : target.releaseTime(release.date());
    }

    private double due(ShopModel model, int job) {
        if (!model.isMeasured(job)) {
            return Double.POSITIVE_INFINITY;
        }
        LocalDateTime date = model.layout().job(job).dueDate();
        if (date != null && model.conditions().dueFactor() == null) {
            return target.dueTime(date);
        }
        double due = model.due(job);
        // Clock time does not reach back before the start.
        return due >= 0
                ? convert(model.clockDue(job))
                : own.endAt(due)
                        .map(overdue -> target.timeAfter((double) target.secondsUntil(overdue)))
                        .orElse(due);
    }
}
