/** What pages and the API share: errors, forms, downloads and the helpers that templates call. */
@NullMarked
package org.shoplab.lab.web;

import org.jspecify.annotations.NullMarked;
