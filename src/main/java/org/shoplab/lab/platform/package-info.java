/** Starting and stopping the server: settings, the embedded database and the command that runs them. */
@NullMarked
package org.shoplab.lab.platform;

import org.jspecify.annotations.NullMarked;
