package org.shoplab.lab.runs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The signal is always raised, so a task that would have to wait is handed back at once. */
class TaskAdmissionTest {
    private final List<String> done = new ArrayList<>();

    @ParameterizedTest
    @CsvSource({"false, false, true", "false, true, false", "true, false, false", "true, true, false"})
    void twoTasksWorkTogetherOnlyIfNeitherMustBeAlone(boolean firstAlone, boolean secondAlone, boolean together) {
        TaskAdmission admission = new TaskAdmission(() -> false);

        admission.admit(firstAlone, () -> true, () -> {
            try {
                admission.admit(secondAlone, () -> true, () -> done.add("beside"));
            } catch (CancellationException waited) {
                done.add("held back");
            }
        });
        admission.admit(secondAlone, () -> true, () -> done.add("after"));

        assertThat(done).containsExactly(together ? "beside" : "held back", "after");
    }

    @Test
    void noTaskStartsWhileRunsArePaused() {
        assertThatThrownBy(() -> new TaskAdmission(() -> true).admit(false, () -> true, () -> done.add("work")))
                .isInstanceOf(CancellationException.class);
        assertThat(done).isEmpty();
    }
}
