package dev.atoll.coordinator.backup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import dev.atoll.common.Refusal;
import dev.atoll.coordinator.testing.TestNetwork;
import dev.atoll.coordinator.testing.TestNetwork.Result;
import dev.atoll.v1.BackupHeader;
import dev.atoll.v1.BackupPart;
import dev.atoll.v1.FailureCode;
import dev.atoll.v1.StoredPiece;
import dev.atoll.v1.StoredRow;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BackupFileTest {
    private static final StoredPiece PIECE = StoredPiece.newBuilder()
            .setKey("table:games")
            .addRows(StoredRow.newBuilder().setKey("spleef").setValue(ByteString.copyFromUtf8("snow\r\n")))
            .build();

    @TempDir
    Path folder;

    @Test
    void everyChangedByteEveryCutAndAnyAdditionIsRefused() throws IOException {
        Path file = write(1);
        byte[] whole = Files.readAllBytes(file);
        List<StoredPiece> read = new ArrayList<>();
        BackupFile.read(file, read::add);
        assertThat(read).containsExactly(PIECE);

        for (int i = 0; i < whole.length; i++) {
            byte[] flipped = whole.clone();
            flipped[i] ^= 0x10;
            for (byte[] damaged : List.of(flipped, Arrays.copyOf(whole, i), Arrays.copyOf(whole, whole.length + 1))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> BackupFile.read(file, piece -> {}))
                        .isInstanceOfSatisfying(
                                Refusal.class,
                                refusal -> assertThat(refusal.code()).isEqualTo(FailureCode.FAILURE_CODE_BAD_INPUT))
                        .hasMessageMatching(".* (is damaged|is not an Atoll backup).*");
            }
        }
    }

    @Test
    void theCliNamesWhatIsWrongBeforeItLooksForANetwork() throws IOException {
        Path newer = Files.writeString(folder.resolve("newer"), "atoll-backup 2\n");
        Path crlf = Files.writeString(folder.resolve("crlf"), "atoll-backup 1\r\n");

        assertThat(restore(write(1), "--check"))
                .returns(0, Result::exit)
                .extracting(Result::out)
                .asString()
                .contains("1 key, taken 1970-01-01T00:00:00Z) is whole");
        Map.of(
                        newer,
                        "version 2, but this release reads version 1",
                        write(2),
                        "format 2, but this release reads format 1: restore it with Atoll 9.0",
                        crlf,
                        "text mode",
                        folder.resolve("absent"),
                        "no such file",
                        folder,
                        "cannot read")
                .forEach((file, cause) -> assertThat(restore(file, "--replace"))
                        .returns(2, Result::exit)
                        .extracting(Result::err)
                        .asString()
                        .contains(cause));
    }

    @Test
    void aBackupThatBreaksOffLeavesTheEarlierFile() throws IOException {
        Path file = write(1);
        byte[] earlier = Files.readAllBytes(file);
        Iterator<BackupPart> failing = Stream.<BackupPart>generate(() -> {
                    throw Refusal.lost("the leader went away");
                })
                .iterator();

        assertThatThrownBy(() -> BackupFile.write(file, failing, true)).hasMessage("the leader went away");
        assertThat(file).hasBinaryContent(earlier);
        assertThat(folder.toFile().list()).hasSize(1);
    }

    @Test
    void aLargePieceIsSplitWithItsClearingFirst() {
        ByteString entry = ByteString.copyFrom(new byte[Pieces.TARGET_BYTES / 2]);
        StoredPiece log = StoredPiece.newBuilder()
                .setKey("log:audit")
                .setClear(true)
                .addAllEntries(Collections.nCopies(5, entry))
                .build();

        assertThat(Pieces.split(log))
                .extracting(piece -> piece.getClear() + " " + piece.getEntriesCount())
                .containsExactly("true 0", "false 2", "false 2", "false 1");
    }

    private Result restore(Path file, String option) {
        return TestNetwork.cli(Map.of("ATOLL_HOME", folder.toString()), "restore", file.toString(), option);
    }

    private Path write(int dataFormat) {
        Path file = folder.resolve("format-" + dataFormat);
        BackupHeader header = BackupHeader.newBuilder()
                .setDataFormat(dataFormat)
                .setVersion("9.0")
                .build();
        BackupFile.write(
                file,
                List.of(
                                BackupPart.newBuilder().setHeader(header).build(),
                                BackupPart.newBuilder().setPiece(PIECE).build())
                        .iterator(),
                true);
        return file;
    }
}
