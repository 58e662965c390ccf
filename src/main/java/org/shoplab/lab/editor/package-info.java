/** Editing a shop in the browser, and making a variant of one with its scenarios. */
@NullMarked
package org.shoplab.lab.editor;

import org.jspecify.annotations.NullMarked;
