package dev.atoll.coordinator.server;

import dev.atoll.common.Refusal;
import dev.atoll.common.link.Access;
import dev.atoll.common.loop.Loop;
import dev.atoll.coordinator.backup.BackupService;
import dev.atoll.coordinator.backup.StorageService;
import dev.atoll.coordinator.election.Term;
import dev.atoll.coordinator.monitoring.Monitoring;
import dev.atoll.coordinator.monitoring.Standing;
import dev.atoll.coordinator.rpc.Gate;
import dev.atoll.coordinator.rpc.ServerTls;
import dev.atoll.coordinator.status.OverviewService;
import dev.atoll.coordinator.store.Keyspace;
import dev.atoll.coordinator.web.WebPort;
import io.grpc.BindableService;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What an operator needs of a coordinator beside a leader's concerns: health, metrics, the HTTP port and backups. */
final class Operations implements AutoCloseable {
    private final Monitoring monitoring;
    private final Optional<WebPort> web;

    Operations(CoordinatorSettings settings, Loop loop, Gate gate) {
        monitoring = new Monitoring(loop, gate, settings.http().isPresent());
        web = settings.http()
                .map(http -> new WebPort(
                        http,
                        settings.tls().map(ServerTls::context),
                        settings.credentials(),
                        monitoring,
                        token -> settings.tls().map(tls -> tls.asClient(token)).orElseGet(() -> Access.plain(token))));
    }

    /** On the loop, as a term begins. Returns every service of that term. */
    List<BindableService> lead(Term term, Keyspace keyspace, List<BindableService> concerns) {
        OverviewService overviews = concerns.stream()
                .filter(OverviewService.class::isInstance)
                .map(OverviewService.class::cast)
                .findAny()
                .orElseThrow();
        List<BindableService> services = new ArrayList<>(concerns);
        services.add(new BackupService(term, keyspace, overviews::playersOnline));
        services.add(new StorageService(keyspace));
        return monitoring.watch(overviews, services);
    }

    /** Empty if the loop does not answer. It blocks. */
    Optional<Standing> standing() {
        try {
            return Optional.of(monitoring.lookout().standing());
        } catch (Refusal hung) {
            return Optional.empty();
        }
    }

    Optional<URI> statusPage() {
        return web.map(WebPort::page);
    }

    @Override
    public void close() {
        web.ifPresent(WebPort::close);
        monitoring.close();
    }
}
