package org.shoplab.engine.experiment;

/**
 * How busy a group was, on average over the replications.
 *
 * @param utilisation the share of its machines' time, from the first release to the last completion, spent on work and repairs
 * @param waiting the mean time that one of its operations was ready before it started
 */
public record GroupUse(double utilisation, double waiting) {}
