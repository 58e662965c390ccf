/** What a factory has beyond the textbook job shop, compiled for the kernel and the plan graph: hours, set-ups and loads. */
@NullMarked
package org.shoplab.engine.factory;

import org.jspecify.annotations.NullMarked;
