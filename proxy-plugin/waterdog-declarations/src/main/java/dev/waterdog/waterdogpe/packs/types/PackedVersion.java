package dev.waterdog.waterdogpe.packs.types;

public class PackedVersion {}
