package org.shoplab.lab.monitoring;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.logging.Level;
import org.jboss.logmanager.ExtLogRecord;
import org.junit.jupiter.api.Test;

class WithoutAddressesTest {
    @Test
    void aFailedRequestIsLoggedWithoutTheSecretInItsAddress() {
        ExtLogRecord entry = new ExtLogRecord(
                Level.SEVERE, "HTTP Request to %s failed, error id: %s", ExtLogRecord.FormatStyle.PRINTF, "");
        entry.setParameters(new Object[] {"/shared/s3cret/results.csv?a=%20", 7});

        assertThat(new WithoutAddresses().isLoggable(entry)).isTrue();
        assertThat(entry.getMessage()).isEqualTo("HTTP Request to /shared/... failed, error id: 7");
    }
}
