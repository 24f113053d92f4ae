package dev.atoll.common.nbt;

import static org.assertj.core.api.Assertions.assertThat;

import dev.atoll.common.Refusal;
import dev.atoll.v1.FailureCode;
import java.util.Arrays;
import java.util.Random;
import org.assertj.core.api.ThrowingConsumer;

/** Feeds a parser damaged copies of a valid input. A round's number is its seed. */
public final class Fuzz {
    private static final byte[] EDGES = {0, 1, 9, 10, 0x7f, (byte) 0x80, (byte) 0xff};

    private Fuzz() {}

    public static void onlyRefuses(byte[] valid, int rounds, ThrowingConsumer<byte[]> parser) {
        parser.accept(valid);
        int refused = 0;
        for (int seed = 0; seed < rounds; seed++) {
            Random random = new Random(seed);
            byte[] damaged = Arrays.copyOf(valid, seed % 8 == 0 ? 1 + random.nextInt(valid.length) : valid.length);
            for (int i = random.nextInt(3); i >= 0; i--) {
                damaged[random.nextInt(damaged.length)] =
                        random.nextBoolean() ? EDGES[random.nextInt(EDGES.length)] : (byte) random.nextInt();
            }
            try {
                parser.accept(damaged);
            } catch (Refusal e) {
                assertThat(e.code()).as("seed %d: %s", seed, e).isEqualTo(FailureCode.FAILURE_CODE_BAD_INPUT);
                refused++;
            } catch (RuntimeException e) {
                throw new AssertionError("seed " + seed, e);
            }
        }
        assertThat(refused).isGreaterThan(rounds / 50);
    }
}
