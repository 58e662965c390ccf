package org.shoplab.lab.runs;

/**
 * A run with its results, as it was reached.
 *
 * @param url its own address, or that of its read-only link
 */
public record FinishedRun(RunEntry run, StoredResults results, String url) {
    public boolean isThroughLink() {
        return !url.equals(run.about().url());
    }
}
