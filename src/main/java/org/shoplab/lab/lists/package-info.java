/** Searching and paging, alike for every list in the pages and the API. */
@NullMarked
package org.shoplab.lab.lists;

import org.jspecify.annotations.NullMarked;
