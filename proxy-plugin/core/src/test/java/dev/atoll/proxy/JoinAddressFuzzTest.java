package dev.atoll.proxy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Address;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class JoinAddressFuzzTest {
    @Test
    void whateverAClientSaysIsAnAddressOrNothing() {
        List<String> pieces =
                List.of("play.example", "::1", "[", "]", ":", "19132", "0", "99999999999", ".", " ", "\0", "é");
        int accepted = 0;
        for (int seed = 0; seed < 20_000; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            String text = random.ints(random.nextInt(7), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());

            Optional<Address> address = JoinAddress.parse(text);

            if (address.isPresent()) {
                accepted++;
                assertThat(address.get().port()).as("seed %d", seed).isBetween(1, 65_535);
                assertThat(address.get().host()).as("seed %d", seed).matches("[A-Za-z0-9.:_-]+");
            }
        }
        assertThat(accepted).isPositive();
    }
}
