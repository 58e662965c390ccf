package org.shoplab.testing;

/**
 * Where and when an operation ran, set-up included. Machines count from 0 through all groups, and an outside group is
 * one. Times are on the wall clock, in the shop's unit from its start.
 */
public record Slot(int machine, double start, double end) {}
