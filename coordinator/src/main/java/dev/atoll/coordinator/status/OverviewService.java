package dev.atoll.coordinator.status;

import dev.atoll.coordinator.players.Players;
import dev.atoll.coordinator.rpc.Rpc;
import dev.atoll.v1.GetOverviewRequest;
import dev.atoll.v1.ListEventsRequest;
import dev.atoll.v1.ListEventsResponse;
import dev.atoll.v1.Overview;
import dev.atoll.v1.OverviewServiceGrpc;
import io.grpc.stub.StreamObserver;

/** Serves the overview and the events. It adds listeners, which must come after the one that keeps the players. */
public final class OverviewService extends OverviewServiceGrpc.OverviewServiceImplBase {
    private final Players players;
    private final Events events;
    private final Overviews overviews;

    public OverviewService(Observed network) {
        players = network.players();
        events = new Events(network.term());
        overviews = new Overviews(network, events);
        new Chronicle(network, events).start();
    }

    public int playersOnline() {
        return players.all().size();
    }

    public Events events() {
        return events;
    }

    public Overview overview(GetOverviewRequest request) {
        return overviews.draw(request);
    }

    @Override
    public void getOverview(GetOverviewRequest request, StreamObserver<Overview> response) {
        Rpc.answerNow(response, () -> overview(request));
    }

    @Override
    public void listEvents(ListEventsRequest request, StreamObserver<ListEventsResponse> response) {
        Rpc.answerNow(response, () -> events.list(request));
    }
}
