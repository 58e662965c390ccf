/** New shops from outside the lab: files with their preview, and the generator. */
@NullMarked
package org.shoplab.lab.imports;

import org.jspecify.annotations.NullMarked;
