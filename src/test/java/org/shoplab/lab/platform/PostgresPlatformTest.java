package org.shoplab.lab.platform;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostgresPlatformTest {
    @ParameterizedTest
    @CsvSource({
        "LINUX_AMD64, Linux, amd64",
        "LINUX_ARM64V8, Linux, aarch64",
        "DARWIN_AMD64, Mac OS X, x86_64",
        "DARWIN_AMD64, Mac OS X, aarch64",
        "DARWIN_ARM64V8, Mac OS X, aarch64",
        "WINDOWS_AMD64, Windows Server 2022, amd64",
        "WINDOWS_AMD64, Windows 11, aarch64"
    })
    void aMachineThatCanRunTheJarsPostgresIsAccepted(PostgresPlatform carried, String system, String processor) {
        assertThat(carried.mismatch(system, processor)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "LINUX_AMD64, Linux, aarch64, -Dpostgres.platform=linux-arm64v8",
        "LINUX_AMD64, Windows 11, amd64, -Dpostgres.platform=windows-amd64",
        "DARWIN_ARM64V8, Mac OS X, x86_64, -Dpostgres.platform=darwin-amd64",
        "LINUX_AMD64, FreeBSD, amd64, FreeBSD on amd64. Set SHOPLAB_DB_URL"
    })
    void anyOtherMachineIsToldWhatToBuildOrSet(
            PostgresPlatform carried, String system, String processor, String advice) {
        assertThat(carried.mismatch(system, processor).orElseThrow()).contains(advice);
    }
}
