package dev.atoll.coordinator.cli.doctor;

import dev.atoll.common.Address;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Whether this CLI gets through to each coordinator, and if not, what is in the way. */
record CoordinatorChecks(Findings findings) {
    private static final String CHECK = "coordinators";
    private static final String SETTING = "ATOLL_ADDRESS";

    void judge(List<Knock> knocks, List<Address> listed, boolean tokenGiven) {
        boolean led = knocks.stream().anyMatch(Knock::leads);
        for (Knock knock : knocks) {
            String fix = listed.contains(knock.address())
                    ? knock.fix(SETTING)
                    : "a standby names it as the leader;"
                            + " set that coordinator's 'advertise' to an address that others can reach";
            knock.trouble()
                    .ifPresentOrElse(
                            trouble -> {
                                if (led) {
                                    findings.warn(CHECK, trouble, fix);
                                } else {
                                    findings.error(CHECK, trouble, fix);
                                }
                            },
                            () -> answered(knock, led));
        }
        token(knocks, tokenGiven);
    }

    private void answered(Knock knock, boolean led) {
        Address address = knock.address();
        if (knock.outcome() == Knock.Outcome.LEADS) {
            findings.ok(CHECK, address + " leads, in " + knock.detail());
            knock.leader()
                    .filter(leader -> Hosts.wildcard(leader.host()))
                    .ifPresent(leader -> findings.warn(
                            "addresses",
                            "the leader gives its address as " + leader + ", to which a standby cannot send anyone",
                            "set 'advertise' in each coordinator's config"));
        } else if (knock.outcome() != Knock.Outcome.NOT_LEADING) {
            findings.ok(CHECK, address + " answers");
        } else if (knock.leader().isPresent()) {
            findings.ok(CHECK, address + " stands by for " + knock.leader().get());
        } else if (knock.detail().contains("cannot reach Redis")) {
            findings.error("redis", address + " does not lead: " + knock.detail(), FileChecks.REDIS_FIX);
        } else if (led) {
            findings.warn(
                    CHECK,
                    address + " is not ready: " + knock.detail(),
                    "try again in a few seconds, and then read its log");
        } else {
            findings.error(
                    CHECK,
                    address + " does not lead: " + knock.detail(),
                    "try again in a few seconds, and then read its log");
        }
    }

    private void token(List<Knock> knocks, boolean given) {
        List<String> refusing = having(knocks, Knock.Outcome.WRONG_TOKEN)
                .map(knock -> knock.address().toString())
                .toList();
        Optional<String> otherRole =
                having(knocks, Knock.Outcome.OTHER_ROLE).map(Knock::detail).findFirst();
        boolean accepted = having(knocks, Knock.Outcome.LEADS).findAny().isPresent();
        String fix = "set ATOLL_TOKEN to tokens.admin, or tokens.viewer, from the coordinator's config";
        if (otherRole.isPresent()) {
            findings.error("tokens", "this CLI's token is a " + otherRole.get() + " token", fix);
        } else if (refusing.isEmpty()) {
            if (accepted) {
                findings.ok("tokens", "this CLI's token is accepted");
            }
        } else if (accepted) {
            findings.error(
                    "tokens",
                    "the leader accepts this CLI's token, but " + Findings.some(refusing) + " does not",
                    "give every coordinator of a network the same tokens");
        } else {
            findings.error(
                    "tokens",
                    given ? "this CLI's token is not accepted by " + Findings.some(refusing) : "this CLI has no token",
                    fix);
        }
    }

    private static Stream<Knock> having(List<Knock> knocks, Knock.Outcome outcome) {
        return knocks.stream().filter(knock -> knock.outcome() == outcome);
    }
}
