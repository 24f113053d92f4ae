package dev.atoll.shard.playerdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.atoll.v1.Belongings;
import dev.atoll.v1.LocalPlayerData;
import dev.atoll.v1.Marks;
import dev.atoll.v1.PlayerDataOffer;
import dev.atoll.v1.StoredItem;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class LockerTest {
    private static final Marks NO_MARKS = Marks.getDefaultInstance();

    private byte[] file;

    @Test
    void aFileThatWasNotSavedBeforeACrashMakesTheSameOffersAgain() {
        Locker first = open("a");
        first.adopt("main", swords(0));
        file = null;
        Locker again = open("a");
        again.adopt("main", swords(0));
        file = null;
        Locker elsewhere = open("b");
        elsewhere.adopt("main", swords(0));

        assertThat(ids(again)).hasSize(2).isEqualTo(ids(first)).doesNotContainAnyElementsOf(ids(elsewhere));
    }

    @Test
    void theSameItemsGatheredAnewAreANewOffer() {
        Locker locker = open("a");
        locker.adopt("main", swords(0));
        List<String> accepted = ids(locker);
        assertThat(locker.accepted(accepted)).isZero();

        Locker later = open("a");
        later.adopt("main", swords(0));
        assertThat(ids(later)).hasSize(1).doesNotContainAnyElementsOf(accepted);
    }

    @Test
    void aHugeItemStaysBehindAndHoldsUpNothingElse() {
        Locker locker = open("a");
        locker.adopt("main", swords(4 << 20, 0));

        assertThat(locker.offers())
                .flatExtracting(offer -> offer.getBelongings().getItemsList())
                .containsExactly(swords(0).getItems(0));
        assertThat(locker.accepted(ids(locker))).isEqualTo(1);
    }

    @Test
    void aNewerFormatIsRefusedAndLeftAsItIs() {
        byte[] newer = LocalPlayerData.newBuilder().setFormat(2).build().toByteArray();
        file = newer;

        assertThatThrownBy(() -> open("a")).hasMessageContaining("has format 2, but this release reads format 1");
        assertThat(file).isSameAs(newer);
    }

    private Locker open(String shard) {
        return new Locker(shard, Optional.ofNullable(file), NO_MARKS, bytes -> file = bytes);
    }

    private static List<String> ids(Locker locker) {
        return locker.offers().stream().map(PlayerDataOffer::getId).toList();
    }

    private static Belongings swords(int... nbtBytes) {
        Belongings.Builder swords = Belongings.newBuilder();
        for (int bytes : nbtBytes) {
            swords.addItems(StoredItem.newBuilder()
                    .setIdentifier("minecraft:iron_sword")
                    .setCount(1)
                    .setNbt(ByteString.copyFrom(new byte[bytes])));
        }
        return swords.build();
    }
}
