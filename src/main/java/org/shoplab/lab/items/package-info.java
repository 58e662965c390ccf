/** What shops, scenarios and runs have in common: a team, authors, a version, and being archived, copied and deleted. */
@NullMarked
package org.shoplab.lab.items;

import org.jspecify.annotations.NullMarked;
