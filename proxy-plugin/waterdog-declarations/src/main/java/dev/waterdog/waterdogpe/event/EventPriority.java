package dev.waterdog.waterdogpe.event;

public enum EventPriority {
    HIGHEST
}
