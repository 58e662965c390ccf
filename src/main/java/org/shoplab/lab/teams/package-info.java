/** Teams, their members and invitations. */
@NullMarked
package org.shoplab.lab.teams;

import org.jspecify.annotations.NullMarked;
