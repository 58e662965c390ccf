/** JSON that remembers its line numbers, for readers whose errors name the place; and a compact way to write it. */
@NullMarked
package org.shoplab.formats.json;

import org.jspecify.annotations.NullMarked;
