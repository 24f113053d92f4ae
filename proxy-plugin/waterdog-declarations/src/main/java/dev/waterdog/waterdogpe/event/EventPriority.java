package dev.waterdog.waterdogpe.event;

public enum EventPriority {
    LOWEST,
    HIGHEST
}
