/** Random shops, for people who have no data yet. */
@NullMarked
package org.shoplab.engine.generator;

import org.jspecify.annotations.NullMarked;
