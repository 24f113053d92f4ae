package dev.atoll.coordinator.monitoring;

/** How a coordinator stands. */
public enum Standing {
    LEADER,
    /** It knows the leader, and can take over. */
    STANDBY,
    /** It is starting or stopping, or neither leads nor reaches Redis. */
    WAITING;

    public boolean ready() {
        return this != WAITING;
    }
}
