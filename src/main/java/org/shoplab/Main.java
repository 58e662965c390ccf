package org.shoplab;

import io.quarkus.runtime.annotations.QuarkusMain;
import java.util.List;
import org.shoplab.cli.ShoplabCommand;
import org.shoplab.cli.Terminal;
import org.shoplab.lab.backup.BackupCommand;
import org.shoplab.lab.backup.RestoreCommand;
import org.shoplab.lab.platform.ServeCommand;
import org.shoplab.lab.platform.WorkerCommand;

/** Quarkus makes this the jar's main class, but starts only if the command is {@code serve} or {@code worker}. */
@QuarkusMain
public final class Main {
    Main() {}

    public static void main(String... arguments) {
        // Must be set before anything logs.
        System.setProperty("java.util.logging.manager", "org.jboss.logmanager.LogManager");
        System.exit(ShoplabCommand.execute(
                Terminal.ofProcess(),
                List.of(new ServeCommand(), new WorkerCommand(), new BackupCommand(), new RestoreCommand()),
                arguments));
    }
}
