package dev.atoll.shard.logins;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import dev.atoll.common.logins.Vouchers;
import dev.atoll.v1.LoginIdentity;
import dev.atoll.v1.LoginPolicy;
import dev.atoll.v1.SpentVouchers;
import dev.atoll.v1.VoucherDemand;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionTest {
    private static final Instant NOW = Instant.parse("2026-01-01T12:00:00Z");
    private static final List<ByteString> NETWORK = List.of(Vouchers.randomBytes(32));
    private static final List<ByteString> KEYS = Vouchers.keysOf("lobby", NETWORK);
    private static final LoginIdentity ALICE = LoginIdentity.newBuilder()
            .setName("Alice")
            .setUuid("00000000-0000-0000-0000-000000000001")
            .setPublicKey("the proxy's")
            .setForwardedXuid("2535400000000001")
            .setForwardedAddress("192.0.2.1")
            .build();

    private final Admission admission = shard(VouchedLogins.AUTO, true, "REQUIRED", SpentVouchers.getDefaultInstance());

    @Test
    void aVoucherIsGoodOnceEvenAcrossARestart() {
        String voucher = Vouchers.issue(KEYS, ALICE, NOW);

        assertThat(admission.objection(ALICE, voucher, NOW)).isEmpty();
        assertThat(admission.objection(ALICE, voucher.toUpperCase(Locale.ROOT), NOW))
                .contains("its voucher has been used before");
        assertThat(shard(VouchedLogins.AUTO, true, "REQUIRED", admission.spent())
                        .objection(ALICE, voucher, NOW))
                .contains("its voucher has been used before");
    }

    @Test
    void aVoucherIsRememberedUntilItHasExpiredAndNoLonger() {
        String voucher = Vouchers.issue(KEYS, ALICE, NOW);
        Instant last = NOW.plus(Admission.LEEWAY);
        Instant later = last.plusMillis(1);
        assertThat(admission.objection(ALICE, voucher, NOW.minus(Admission.LEEWAY)))
                .isEmpty();

        assertThat(admission.objection(ALICE, voucher, last)).contains("its voucher has been used before");
        assertThat(admission.objection(ALICE, voucher, later).orElseThrow()).contains("clock");
        assertThat(admission.objection(ALICE, Vouchers.issue(KEYS, ALICE, later), later))
                .isEmpty();
        assertThat(admission.spent().getIssuedMillisCount()).isEqualTo(1);
    }

    @Test
    void aVoucherIsForOneIdentityOnOneShardOfOneNetwork() {
        for (var field : ALICE.getAllFields().keySet()) {
            LoginIdentity other = ALICE.toBuilder().setField(field, "another").build();
            assertThat(admission.objection(other, Vouchers.issue(KEYS, ALICE, NOW), NOW))
                    .as(field.getName())
                    .contains("its voucher is for another login");
        }
        for (List<ByteString> keys : List.of(
                Vouchers.keysOf("arena", NETWORK),
                Vouchers.keysOf("lobby", List.of(Vouchers.randomBytes(32))),
                List.<ByteString>of())) {
            assertThat(admission
                            .objection(ALICE, Vouchers.issue(keys, ALICE, NOW), NOW)
                            .orElseThrow())
                    .contains("not signed for this shard");
        }
    }

    @Test
    void noDamagedVoucherGetsAnotherPlayerIn() {
        LoginIdentity operator = ALICE.toBuilder().setName("Alicf").build();
        String valid = Vouchers.issue(KEYS, ALICE, NOW);
        assertThat(admission
                        .objection(operator, valid.replace("416c696365", "416c696366"), NOW)
                        .orElseThrow())
                .contains("not signed");
        for (int seed = 0; seed < 5_000; seed++) {
            Random random = new Random(seed);
            StringBuilder damaged = new StringBuilder(valid);
            damaged.setCharAt(random.nextInt(valid.length()), "0123456789abcdefz\0é".charAt(random.nextInt(19)));
            damaged.setLength(seed % 4 == 0 ? random.nextInt(valid.length()) : valid.length());

            assertThat(admission.objection(operator, damaged.toString(), NOW))
                    .as("seed %d", seed)
                    .isPresent();
        }
    }

    @ParameterizedTest
    @CsvSource({
        "AUTO, true, , true",
        "AUTO, true, UNSPECIFIED, false",
        "AUTO, true, WAIVED, false",
        "AUTO, true, REQUIRED, true",
        "AUTO, false, , false",
        "AUTO, false, REQUIRED, false",
        "ALWAYS, false, WAIVED, true",
        "NEVER, true, REQUIRED, false"
    })
    void whenAShardInsists(VouchedLogins setting, boolean behindProxy, String demand, boolean insists) {
        assertThat(shard(setting, behindProxy, demand, SpentVouchers.getDefaultInstance())
                        .insists())
                .isEqualTo(insists);
    }

    @Test
    void aCoordinatorThatHasLostItsDataNeitherOpensTheDoorNorTakesTheKey() {
        admission.adopt(LoginPolicy.newBuilder().setShard("lobby").build());

        assertThat(admission.insists()).isTrue();
        assertThat(admission.objection(ALICE, Vouchers.issue(KEYS, ALICE, NOW), NOW))
                .isEmpty();
    }

    private static Admission shard(VouchedLogins setting, boolean behindProxy, String demand, SpentVouchers spent) {
        Optional<LoginPolicy> policy = Optional.ofNullable(demand)
                .map(word -> LoginPolicy.newBuilder()
                        .addAllKeys(KEYS)
                        .setDemand(VoucherDemand.valueOf("VOUCHER_DEMAND_" + word))
                        .build());
        return new Admission(setting, behindProxy, policy, spent);
    }
}
