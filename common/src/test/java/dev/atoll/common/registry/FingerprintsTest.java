package dev.atoll.common.registry;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.v1.Fingerprint;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;

class FingerprintsTest {
    @Test
    void theOrderOfRegistrationDoesNotShowButEveryIdDoes() {
        Map<String, String> parts = new TreeMap<>(Map.of("block a", "id 1", "block b", "id 2"));
        Fingerprint original = Fingerprints.of(parts);
        Fingerprint swapped = Fingerprints.of(Map.of("block a", "id 2", "block b", "id 1"));

        assertThat(Fingerprints.of(new TreeMap<>(parts).descendingMap()).getDigest())
                .isEqualTo(original.getDigest());
        assertThat(swapped.getDigest()).isNotEqualTo(original.getDigest());
    }

    @Test
    void differencesNameWhatIsMissingExtraOrChanged() {
        Fingerprint one = Fingerprints.of(Map.of("same", "1", "changed", "1", "missing", "1"));
        Fingerprint other = Fingerprints.of(Map.of("same", "1", "changed", "2", "extra", "1", "more", "1"));

        assertThat(Fingerprints.summary(one, other)).isEqualTo("changed, extra, missing and 1 more");
    }
}
