package org.shoplab.formats.reading;

import org.jspecify.annotations.Nullable;
import org.shoplab.engine.input.InputException;

/**
 * Something that keeps a file from being read.
 *
 * @param fix the correction that would settle it; absent if the file itself must change
 */
public record Fault(InputException cause, @Nullable Correction fix) {}
