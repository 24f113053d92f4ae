package dev.atoll.coordinator.server;

import dev.atoll.coordinator.election.Term;
import io.grpc.BindableService;
import java.util.List;

/** Gives the simulation the wiring that a running coordinator uses. */
public final class RealLeader {
    private RealLeader() {}

    public static List<BindableService> services(Term term, CoordinatorSettings settings) {
        return Leader.services(term, settings);
    }
}
