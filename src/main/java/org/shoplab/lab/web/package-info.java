/** What all pages share: errors, paging, form fields, downloads and the helpers that templates call. */
@NullMarked
package org.shoplab.lab.web;

import org.jspecify.annotations.NullMarked;
