package dev.atoll.testbed.bench.measure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    @ParameterizedTest
    @CsvSource({
        "dev.atoll.coordinator.commands.Router, `coordinator.commands`",
        "dev.atoll.shard.report.Reporter$$Lambda$7+0x01.52, `shard.report`",
        "dev.atoll.v1.Frame$Builder, Protobuf",
        "dev.atoll.shaded.com.google.protobuf.Utf8, Protobuf",
        "io.grpc.netty.shaded.io.netty.buffer.PoolArena, gRPC",
        "java.util.HashMap,",
        "dev.atoll.shaded.com.google.common.collect.Lists,"
    })
    void aClassCountsForItsLibraryOrPackageAndOtherCodeForItsCaller(String name, String part) {
        assertThat(Profile.partOf(name)).isEqualTo(Optional.ofNullable(part));
    }
}
