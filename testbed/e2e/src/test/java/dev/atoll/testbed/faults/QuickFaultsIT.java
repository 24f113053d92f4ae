package dev.atoll.testbed.faults;

import dev.atoll.testbed.network.EndToEnd;
import dev.atoll.testbed.network.ServerLogs;
import dev.atoll.testbed.network.Testbed;
import java.io.IOException;
import org.junit.jupiter.api.Test;

/** What every build runs, on the network that the other tests share. */
@EndToEnd
class QuickFaultsIT {
    @Test
    void aCorruptTemplateAndAQuitInMidTransferDoNoHarm(Testbed testbed) throws IOException {
        ServerLogs logs = new ServerLogs(testbed.network().logFolder());
        logs.newErrors();
        try (Residents residents = new Residents(testbed.network());
                Trial trial = new Trial(testbed.network(), residents, logs)) {
            QuickFaults.corruptACachedTemplate(trial);
            QuickFaults.quitInMidTransfer(trial);
        }
    }
}
