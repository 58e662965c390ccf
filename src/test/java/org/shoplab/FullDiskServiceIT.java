package org.shoplab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.shoplab.testing.LabProcess;
import org.shoplab.testing.Script;
import org.shoplab.testing.Site;

/** The embedded database on a small file system of its own, which Linux's unshare lets any user mount. */
class FullDiskServiceIT {
    @Test
    void aRunPausesWhileTheDiskIsFullAndThenSucceeds(@TempDir Path folder) throws IOException {
        Path disk = Files.createDirectory(folder.resolve("disk"));
        List<String> launcher = new ArrayList<>(List.of(
                "unshare",
                "-Urm",
                "sh",
                "-c",
                "mount -t tmpfs -o size=400m disk \"$0\" && exec \"$@\"",
                disk.toString()));
        launcher.addAll(LabProcess.jarWith("-Xmx512m"));
        try (LabProcess lab = new LabProcess(
                launcher, folder, Map.of("SHOPLAB_DATA", disk.toString(), "SHOPLAB_METRICS_PORT", "0"))) {
            Script script = lab.script();
            String run = script.start(script.addScenario("/shops/1", "'replications': 1000"));
            // Only the lab's own processes see the mount.
            Path filler = Path.of("/proc/" + lab.pid() + "/root" + disk, "filler");

            assertThatThrownBy(() -> fill(filler)).hasMessageContaining("No space left");

            lab.awaitReadiness(503);
            assertThat(lab.monitor("/q/health/ready").asString()).contains("full, so runs are paused");
            assertThat(lab.output()).contains("Runs are paused", disk + " has 128 MB free");
            await().atMost(Site.PATIENCE)
                    .until(() -> script.send("GET", run, "").asString().contains("\"paused\":true"));

            Files.delete(filler);

            lab.awaitReadiness(200);
            script.awaitSuccess(run);
        }
    }

    private static void fill(Path file) throws IOException {
        byte[] block = new byte[1 << 20];
        try (OutputStream out = Files.newOutputStream(file)) {
            while (true) {
                out.write(block);
            }
        }
    }
}
