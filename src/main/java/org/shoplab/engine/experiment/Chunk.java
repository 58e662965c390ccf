package org.shoplab.engine.experiment;

/**
 * A unit of work: consecutive replications of one cell, under every policy.
 *
 * @param cell counts from 0
 * @param first counts from 1
 */
public record Chunk(int cell, int first, int count) {
    public int last() {
        return first + count - 1;
    }
}
