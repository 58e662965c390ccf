package org.shoplab.testing;

/** Where and when an operation ran. Machines count from 0 through all groups. */
public record Slot(int machine, double start, double end) {}
