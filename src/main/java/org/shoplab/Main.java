package org.shoplab;

import io.quarkus.runtime.annotations.QuarkusMain;
import org.shoplab.cli.ShoplabCommand;
import org.shoplab.cli.Terminal;
import org.shoplab.lab.platform.ServeCommand;

/** Quarkus makes this the jar's main class, but starts only if the command is {@code serve}. */
@QuarkusMain
public final class Main {
    Main() {}

    public static void main(String... arguments) {
        // Must be set before anything logs.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        System.exit(ShoplabCommand.execute(Terminal.ofProcess(), new ServeCommand(), arguments));
    }
}
