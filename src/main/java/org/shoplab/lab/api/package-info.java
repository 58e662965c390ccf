/** What the routes of the API share: request bodies, lists and documents. */
@NullMarked
package org.shoplab.lab.api;

import org.jspecify.annotations.NullMarked;
