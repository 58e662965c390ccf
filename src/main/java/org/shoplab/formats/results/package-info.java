/** Results and bounds as JSON, CSV, tables and sentences. The command line and the pages share all of them. */
@NullMarked
package org.shoplab.formats.results;

import org.jspecify.annotations.NullMarked;
