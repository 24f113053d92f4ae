package dev.atoll.proxy;

import dev.atoll.common.Address;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A connection that only records what it is asked. */
final class Client implements Connection {
    static final Address ADDRESS = new Address("play.example.org", 19132);

    final List<Address> redirects = new ArrayList<>();
    final List<String> transfers = new ArrayList<>();
    final List<String> told = new ArrayList<>();
    String server;
    String forced;
    String origin = "home";
    private final String name;

    Client(String name) {
        this.name = name;
    }

    @Override
    public String player() {
        return name;
    }

    @Override
    public Optional<String> server() {
        return Optional.ofNullable(server);
    }

    @Override
    public Optional<String> forcedServer() {
        return Optional.ofNullable(forced);
    }

    @Override
    public Optional<Address> joinedBy() {
        return Optional.of(ADDRESS);
    }

    @Override
    public String origin() {
        return origin;
    }

    @Override
    public boolean connect(String target) {
        return transfers.add(target);
    }

    @Override
    public void redirect(Address address) {
        redirects.add(address);
    }

    @Override
    public void tell(String text) {
        told.add(text);
    }

    @Override
    public void disconnect(String reason) {}
}
