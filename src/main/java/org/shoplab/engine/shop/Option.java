package org.shoplab.engine.shop;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;
import org.shoplab.engine.input.Numbers;
import org.shoplab.engine.input.Range;

/**
 * One way to do an operation: on this group, in this time.
 *
 * @param time the nominal time, without repairs
 * @param sd the standard deviation of that time; absent, it follows from the condition {@code cv}
 * @param setup the set-up time where no changeover applies
 */
public record Option(String group, double time, @Nullable Double sd, double setup) {
    public Option {
        time = Range.NOT_NEGATIVE.check("the time", time);
        setup = Range.NOT_NEGATIVE.check("the setup", setup);
        if (sd != null) {
            sd = Range.NOT_NEGATIVE.check("the sd", sd);
            if (time == 0 && sd > 0) {
                throw new InputException("the sd is %s, but a time of 0 cannot vary. Remove the sd, or enter a time."
                        .formatted(Numbers.plain(sd)));
            }
        }
    }
}
