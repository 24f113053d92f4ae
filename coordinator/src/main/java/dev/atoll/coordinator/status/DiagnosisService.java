package dev.atoll.coordinator.status;

import dev.atoll.common.Refusal;
import dev.atoll.common.link.Bodies;
import dev.atoll.common.link.Peer;
import dev.atoll.common.loop.Futures;
import dev.atoll.coordinator.proxies.Proxies;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.coordinator.shards.Shards;
import dev.atoll.v1.DiagnosisServiceGrpc;
import dev.atoll.v1.ReportServer;
import dev.atoll.v1.ServerReport;
import dev.atoll.v1.SurveyServersRequest;
import dev.atoll.v1.SurveyServersResponse;
import dev.atoll.v1.SurveyedServer;
import io.grpc.stub.StreamObserver;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;

/** Asks every connected server about itself. */
public final class DiagnosisService extends DiagnosisServiceGrpc.DiagnosisServiceImplBase {
    private static final Duration LIMIT = Duration.ofSeconds(10);

    private final Shards shards;
    private final Proxies proxies;

    public DiagnosisService(Shards shards, Proxies proxies) {
        this.shards = shards;
        this.proxies = proxies;
    }

    @Override
    public void surveyServers(SurveyServersRequest request, StreamObserver<SurveyServersResponse> response) {
        var ofShards = Futures.all(shards.all().stream()
                .map(shard -> ask(
                        shard.peer(),
                        SurveyedServer.newBuilder()
                                .setName(shard.name())
                                .setProfile(ShardService.withoutParts(shard.profile()))))
                .toList());
        var ofProxies = Futures.all(proxies.all().stream()
                .map(proxy -> ask(proxy.peer(), SurveyedServer.newBuilder().setName(proxy.name())))
                .toList());
        Rpc.answer(
                response,
                () -> ofShards.thenCombine(
                        ofProxies,
                        (first, second) -> SurveyServersResponse.newBuilder()
                                .addAllShards(first)
                                .addAllProxies(second)
                                .build()));
    }

    private static CompletableFuture<SurveyedServer> ask(Peer peer, SurveyedServer.Builder server) {
        return peer.call(ReportServer.getDefaultInstance(), ServerReport.class, LIMIT)
                .handle((report, failure) -> {
                    if (failure == null) {
                        return server.setReport(report).build();
                    }
                    Refusal refusal = Refusal.from(failure);
                    return Bodies.wasUnknown(refusal)
                            ? server.setUnsupported(true).build()
                            : server.setFailure(refusal.getMessage()).build();
                });
    }
}
