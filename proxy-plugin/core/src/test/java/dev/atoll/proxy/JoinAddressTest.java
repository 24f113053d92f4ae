package dev.atoll.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Address;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JoinAddressTest {
    @ParameterizedTest
    @CsvSource({
        "play.example.org:19132, play.example.org, 19132",
        "192.0.2.1:25565, 192.0.2.1, 25565",
        "[2001:db8::1]:19133, 2001:db8::1, 19133",
        "2001:db8::1:19133, 2001:db8::1, 19133"
    })
    void readsHostAndPort(String text, String host, int port) {
        assertThat(JoinAddress.parse(text)).contains(new Address(host, port));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", ":", ":19132", "host", "host:", "host:0", "host:65536", "a b:1"})
    void takesNothingElse(String text) {
        assertThat(JoinAddress.parse(text)).isEmpty();
    }
}
