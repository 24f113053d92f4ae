package dev.atoll.proxy;

import dev.atoll.common.Address;
import dev.atoll.common.Refusal;
import java.util.Optional;

/** Reads the address that a client says it connected to. */
public final class JoinAddress {
    private static final int MAX_LENGTH = 300;

    private JoinAddress() {}

    /** A client writes {@code host:port}, and may leave the brackets off an IPv6 host. */
    public static Optional<Address> parse(String text) {
        int colon = text.lastIndexOf(':');
        if (colon < 0 || text.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        boolean bare = text.indexOf(':') < colon && !text.startsWith("[");
        try {
            return Optional.of(
                            Address.parse(bare ? "[" + text.substring(0, colon) + "]" + text.substring(colon) : text))
                    .filter(address -> address.port() > 0);
        } catch (Refusal notAnAddress) {
            return Optional.empty();
        }
    }
}
