package dev.atoll.common.logins;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Log;
import dev.atoll.v1.LoginPolicy;
import dev.atoll.v1.VoucherDemand;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeyFileTest {
    private final List<String> warnings = new ArrayList<>();
    private final Log log = Log.of(line -> {}, warnings::add, Assertions::fail);

    @Test
    void aFileThatIsDamagedAnywhereCountsAsNoneAndIsNamed(@TempDir Path folder) throws IOException {
        KeyFile<LoginPolicy> file = new KeyFile<>(folder.resolve("logins/policy"), LoginPolicy.parser());
        LoginPolicy policy = LoginPolicy.newBuilder()
                .addKeys(Vouchers.randomBytes(32))
                .setDemand(VoucherDemand.VOUCHER_DEMAND_REQUIRED)
                .build();
        assertThat(file.read(log)).isEmpty();
        file.write(policy);
        assertThat(file.read(log)).contains(policy);
        byte[] whole = Files.readAllBytes(file.path());

        // A policy that had lost its last field would otherwise be a valid one that demands nothing.
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 1;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(file.path(), damaged);
                assertThat(file.read(log)).as("byte %d", at).isEmpty();
            }
        }

        assertThat(warnings).hasSize(2 * whole.length).containsOnly("Ignoring " + file.path() + ": it is damaged");
    }
}
