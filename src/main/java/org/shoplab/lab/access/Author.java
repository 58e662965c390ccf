package org.shoplab.lab.access;

/** Who did something, as teammates see it. */
public record Author(long id, String name) {}
