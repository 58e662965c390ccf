package org.shoplab.lab.shops;

/**
 * The heap that a stored shop takes, known from its document's length before that is read. The caps are what the
 * largest number of jobs and operations takes beside its names.
 */
public record ShopFootprint(long documentBytes) {
    private static final long MEGABYTE = 1 << 20;

    /** The shop itself. */
    public long held() {
        return Math.min(4 * documentBytes, documentBytes + 50 * MEGABYTE);
    }

    /** Each compiled form of it. */
    public long compiled() {
        return Math.min(2 * documentBytes, 15 * MEGABYTE);
    }

    /** Reading or writing it, simulating it under one policy, or showing one policy's results. */
    public long working() {
        return Math.min(10 * documentBytes, 2 * documentBytes + 70 * MEGABYTE);
    }
}
