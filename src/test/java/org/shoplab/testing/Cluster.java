package org.shoplab.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Processes of the packaged jar on one external database. Closing it ends all of them. */
public final class Cluster implements AutoCloseable {
    private final Path folder;
    private final ExternalDatabase database;
    private final List<LabProcess> processes = new ArrayList<>();

    public Cluster(Path folder) throws IOException, SQLException {
        this.folder = folder;
        database = new ExternalDatabase(folder);
    }

    public ExternalDatabase database() {
        return database;
    }

    /** Serves pages, and has no workers. */
    public LabProcess web() throws IOException {
        return start(database.settings("SHOPLAB_WORKERS", "0"), "serve");
    }

    public LabProcess worker(int threads) throws IOException {
        return start(
                database.settings("SHOPLAB_WORKERS", Integer.toString(threads), "SHOPLAB_METRICS_PORT", "0"), "worker");
    }

    public LabProcess start(Map<String, String> settings, String... arguments) throws IOException {
        return keep(new LabProcess(folder, settings, arguments));
    }

    /** With a heap in which small shops fit, and the largest do not. */
    public LabProcess smallWorker(int threads) throws IOException {
        return keep(new LabProcess(
                LabProcess.jarWith("-Xmx72m"),
                folder,
                database.settings("SHOPLAB_WORKERS", Integer.toString(threads)),
                "worker"));
    }

    private LabProcess keep(LabProcess process) {
        processes.add(process);
        return process;
    }

    /** All that the processes have printed. */
    public String output() throws IOException {
        StringBuilder all = new StringBuilder();
        for (LabProcess process : processes) {
            all.append(process.output());
        }
        return all.toString();
    }

    /** Starts a run of one replication that would take hours. */
    public static String startEndlessRun(Script script) {
        String shop = "/shops/"
                + script.post("/teams/1/random-shops", "{'jobs': 300, 'operations': 12, 'interval': 0}")
                        .get("id");
        return script.start(script.addScenario(shop, "'replications': 1, 'policies': ['wc']"));
    }

    @Override
    public void close() throws IOException {
        try (database) {
            processes.forEach(LabProcess::kill);
        }
    }
}
