package org.shoplab.lab.charts;

import static java.util.Objects.requireNonNullElse;

import java.util.stream.IntStream;
import org.shoplab.engine.shop.Layout;
import org.shoplab.engine.shop.Operation;
import org.shoplab.engine.simulation.Schedule;

/** The most bytes that each thing in a {@link GanttChart} adds to a page, where its JSON is escaped for an attribute. */
final class GanttSizes {
    private static final int OF_WORK = 135;
    private static final int OF_PROGRESS = 65;
    private static final int OF_A_BAR = 48;
    private static final int OF_A_FACTORYS_BAR = 85;
    private static final int OF_AN_ALTERNATIVE = 145;
    private static final int OF_A_JOB = 150;
    private static final int OF_AN_OUTCOME = 44;
    private static final int OF_A_TEXT_FIELD = 35;
    private static final int OF_AN_ESCAPE = 7;
    private static final int OF_OTHER_THAN_ASCII = 3;

    private final Layout layout;
    private final int[] ofJobTexts;

    GanttSizes(Layout layout) {
        this.layout = layout;
        JobLabels labels = new JobLabels(layout);
        ofJobTexts = IntStream.range(0, layout.jobCount())
                .map(job ->
                        ofText(layout.job(job).name()) + ofField(labels.product(job)) + ofField(labels.goesInto(job)))
                .toArray();
    }

    /** Once for all schedules. */
    int ofWork(int number) {
        Operation operation = layout.operation(number);
        return OF_WORK
                + ofField(requireNonNullElse(operation.name(), ""))
                + (operation.progress() > 0 || operation.running() != null ? OF_PROGRESS : 0);
    }

    int ofBar(Schedule schedule, int operation, GanttAxis axis) {
        return (GanttPlacement.hasDetails(schedule.model(), axis) ? OF_A_FACTORYS_BAR : OF_A_BAR)
                + (schedule.option(operation) == operation
                        ? 0
                        : OF_AN_ALTERNATIVE + ofText(layout.operation(operation).group()));
    }

    int ofJob(int job, int schedules) {
        return OF_A_JOB + ofJobTexts[job] + schedules * OF_AN_OUTCOME;
    }

    int ofLongestJobTexts() {
        return IntStream.of(ofJobTexts).max().orElseThrow();
    }

    private static int ofField(String text) {
        return text.isEmpty() ? 0 : OF_A_TEXT_FIELD + ofText(text);
    }

    private static int ofText(String text) {
        int bytes = 0;
        for (int index = 0; index < text.length(); index++) {
            char letter = text.charAt(index);
            bytes += letter > Byte.MAX_VALUE ? OF_OTHER_THAN_ASCII : "\"'&<>\\".indexOf(letter) < 0 ? 1 : OF_AN_ESCAPE;
        }
        return bytes;
    }
}
