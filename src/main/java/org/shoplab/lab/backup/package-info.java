/** A whole lab as one file, and back. The embedded PostgreSQL comes without pg_dump. */
@NullMarked
package org.shoplab.lab.backup;

import org.jspecify.annotations.NullMarked;
