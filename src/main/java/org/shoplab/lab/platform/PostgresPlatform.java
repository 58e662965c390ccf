package org.shoplab.lab.platform;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/** The machines for which the jar can carry a PostgreSQL. */
enum PostgresPlatform {
    LINUX_AMD64("linux", "x86_64"),
    LINUX_ARM64V8("linux", "arm_64"),
    DARWIN_AMD64("darwin", "x86_64"),
    DARWIN_ARM64V8("darwin", "arm_64"),
    WINDOWS_AMD64("windows", "x86_64");

    private final String system;
    private final String processor;

    PostgresPlatform(String system, String processor) {
        this.system = system;
        this.processor = processor;
    }

    static void checkThisMachine() {
        Stream.of(values())
                .filter(PostgresPlatform::isInTheJar)
                .findFirst()
                .flatMap(carried -> carried.mismatch(System.getProperty("os.name"), System.getProperty("os.arch")))
                .ifPresent(message -> {
                    throw new StartupException(message);
                });
    }

    private boolean isInTheJar() {
        return PostgresPlatform.class.getResource("/postgres-%s-%s.txz".formatted(system, processor)) != null;
    }

    /** Why this PostgreSQL cannot run on the machine that Java describes so. */
    Optional<String> mismatch(String osName, String osArch) {
        String name = osName.toLowerCase(Locale.ROOT);
        String itsSystem = name.startsWith("mac") ? "darwin" : name.replaceFirst(" .*", "");
        String itsProcessor = switch (osArch) {
            case "amd64" -> "x86_64";
            case "aarch64" -> "arm_64";
            default -> osArch;
        };
        // macOS and Windows on Arm can emulate the other processor.
        boolean isEmulated = itsProcessor.equals("arm_64") && !itsSystem.equals("linux");
        if (system.equals(itsSystem) && (processor.equals(itsProcessor) || isEmulated)) {
            return Optional.empty();
        }
        String advice = Stream.of(values())
                .filter(other -> other.system.equals(itsSystem) && other.processor.equals(itsProcessor))
                .findFirst()
                .map(other -> "Build it with -Dpostgres.platform=%s, or set".formatted(other.key()))
                .orElse("Set");
        return Optional.of(
                "this jar carries PostgreSQL for %s, but this machine is %s on %s. %s SHOPLAB_DB_URL to an external PostgreSQL."
                        .formatted(key(), osName, osArch, advice));
    }

    private String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
