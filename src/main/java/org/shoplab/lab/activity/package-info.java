/** The record of who did what in a team. */
@NullMarked
package org.shoplab.lab.activity;

import org.jspecify.annotations.NullMarked;
