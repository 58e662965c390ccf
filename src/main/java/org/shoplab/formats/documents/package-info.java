/** The JSON documents that users write: shop, scenario, plan and durations. */
@NullMarked
package org.shoplab.formats.documents;

import org.jspecify.annotations.NullMarked;
