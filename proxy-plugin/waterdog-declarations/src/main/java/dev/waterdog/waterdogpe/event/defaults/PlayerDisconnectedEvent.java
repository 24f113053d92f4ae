package dev.waterdog.waterdogpe.event.defaults;

public class PlayerDisconnectedEvent extends PlayerEvent {}
