package org.shoplab.lab.activity;

import org.jspecify.annotations.Nullable;

/**
 * What an activity is about.
 *
 * @param id absent for someone who has no account, and for what has been deleted
 */
public record Subject(Kind kind, @Nullable Long id, String name) {}
