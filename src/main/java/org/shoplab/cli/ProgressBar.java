package org.shoplab.cli;

import java.time.Duration;
import org.shoplab.formats.text.ElapsedTime;

/** One line on standard error that rewrites itself and then goes away. It shows only on a terminal. */
final class ProgressBar implements AutoCloseable {
    private static final int BAR_WIDTH = 30;
    private static final int LINE_WIDTH = 70;

    private final Terminal terminal;
    private final long total;
    private final long startNanos = System.nanoTime();
    private long done;

    ProgressBar(Terminal terminal, long total) {
        this.terminal = terminal;
        this.total = total;
        advance(0);
    }

    void advance(int replications) {
        done += replications;
        int filled = (int) (BAR_WIDTH * done / total);
        String left = ElapsedTime.left(Duration.ofNanos(System.nanoTime() - startNanos), done, total)
                .map(duration -> "about " + ElapsedTime.spoken(duration) + " left")
                .orElse("");
        show("[%s%s] %3s%%  %s"
                .formatted("#".repeat(filled), "-".repeat(BAR_WIDTH - filled), 100 * done / total, left));
    }

    @Override
    public void close() {
        show("");
    }

    private void show(String line) {
        if (terminal.isInteractive()) {
            terminal.err().print(line + " ".repeat(Math.max(0, LINE_WIDTH - line.length())) + "\r");
            terminal.err().flush();
        }
    }
}
