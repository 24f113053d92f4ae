package dev.atoll.shard.ingame;

import dev.atoll.shard.engine.Host;
import dev.atoll.shard.players.Roster;
import dev.atoll.shard.report.Reporter;

/** Builds what players and staff use in the game. */
public final class InGame {
    private InGame() {}

    public static void serve(Host host, Roster roster, Reporter reporter) {
        Catalog catalog = new Catalog(host);
        Requests requests = new Requests(host, roster, reporter, catalog);
        new CommandRegistration(host, catalog, requests, new Overloads(host)).serve();
        catalog.serve();
    }
}
