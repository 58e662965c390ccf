/** Comments on runs. */
@NullMarked
package org.shoplab.lab.comments;

import org.jspecify.annotations.NullMarked;
