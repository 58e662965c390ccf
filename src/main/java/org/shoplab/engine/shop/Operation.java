package org.shoplab.engine.shop;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;

/**
 * One step of a job.
 *
 * @param time the nominal time, without repairs
 * @param sd the standard deviation of that time; absent, it follows from the condition {@code cv}
 */
public record Operation(String group, double time, @Nullable Double sd) {
    public Operation {
        time = Range.NOT_NEGATIVE.check("the time", time);
        if (sd != null) {
            sd = Range.NOT_NEGATIVE.check("the sd", sd);
            if (time == 0 && sd > 0) {
                throw new InputException("the sd is %s, but a time of 0 cannot vary. Remove the sd, or enter a time."
                        .formatted(Numbers.plain(sd)));
            }
        }
    }

    public Operation(String group, double time) {
        this(group, time, null);
    }
}
