package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Address;
import dev.atoll.common.operations.Pings;
import dev.atoll.coordinator.cli.support.Client;
import dev.atoll.v1.SurveyServersResponse;
import dev.atoll.v1.SurveyedServer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;

/** Whether each shard can be reached at the address that it gives. */
record AddressChecks(Findings findings, Client client) {
    void run(SurveyServersResponse survey) {
        Map<String, Address> addresses = new TreeMap<>();
        survey.getShardsList()
                .forEach(shard -> addresses.put(
                        shard.getName(),
                        new Address(
                                shard.getProfile().getHost(), shard.getProfile().getPort())));
        boolean proxied = survey.getProxiesCount() > 0;
        if (proxied && survey.getProxiesList().stream().noneMatch(SurveyedServer::hasReport)) {
            return;
        }
        String fix = "set 'address' in each one's plugins/Atoll/config.yml to where "
                + (proxied ? "the proxy reaches" : "players reach") + " it, and let that UDP port through";
        Function<List<String>, String> listed = names -> Findings.some(names.stream()
                .map(name -> name + " (" + addresses.get(name) + ")")
                .toList());
        findings.okUnless(
                "addresses",
                "every shard answers " + (proxied ? "the proxy" : "this machine") + " at its address",
                () -> {
                    addresses.keySet().stream()
                            .collect(Collectors.groupingBy(
                                    name -> String.valueOf(addresses.get(name)), TreeMap::new, Collectors.toList()))
                            .forEach((address, names) -> {
                                if (names.size() > 1) {
                                    findings.error(
                                            "addresses",
                                            Findings.some(names) + " all give " + address + " as their address",
                                            fix);
                                }
                            });
                    for (SurveyedServer proxy : survey.getProxiesList()) {
                        List<String> silent = proxy.getReport().getUnreachableShardsList().stream()
                                .filter(addresses::containsKey)
                                .toList();
                        if (!silent.isEmpty()) {
                            findings.error(
                                    "addresses", proxy.getName() + " gets no answer from " + listed.apply(silent), fix);
                        }
                    }
                    if (!proxied) {
                        fromHere(addresses, listed, fix);
                    }
                });
    }

    private void fromHere(Map<String, Address> addresses, Function<List<String>, String> listed, String fix) {
        Map<String, Address> asked = new TreeMap<>(addresses);
        boolean remote = client.addresses().stream().noneMatch(address -> Hosts.loopback(address.host()));
        asked.values()
                .removeIf(address -> Hosts.wildcard(address.host()) || (remote && Hosts.loopback(address.host())));
        List<String> unusable = addresses.keySet().stream()
                .filter(name -> !asked.containsKey(name))
                .toList();
        if (!unusable.isEmpty()) {
            findings.warn("addresses", "players on other machines cannot be sent to " + listed.apply(unusable), fix);
        }
        List<String> silent = Pings.unanswered(asked);
        if (!silent.isEmpty()) {
            findings.warn("addresses", "this machine gets no answer from " + listed.apply(silent), fix);
        }
    }
}
