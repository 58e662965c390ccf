package org.shoplab.engine.experiment;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A range of replications in every cell, cut into chunks. Only a run that goes on until it is precise has several rounds.
 *
 * @param first counts from 1
 */
public record Round(int cells, int first, int last, int chunkSize) {
    public int chunkCount() {
        return cells * chunksInACell();
    }

    /** Chunks go by cell, then by replication, from 0. */
    public Chunk chunk(int position) {
        int start = first + position % chunksInACell() * chunkSize;
        return new Chunk(position / chunksInACell(), start, Math.min(chunkSize, last - start + 1));
    }

    public List<Chunk> chunks() {
        return IntStream.range(0, chunkCount()).mapToObj(this::chunk).toList();
    }

    private int chunksInACell() {
        return (last - first) / chunkSize + 1;
    }
}
