package dev.waterdog.waterdogpe.network.connection.handler;

public interface ReconnectReason {
    ReconnectReason SERVER_KICK = null;
}
