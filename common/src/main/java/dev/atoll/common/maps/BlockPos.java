package dev.atoll.common.maps;

/** The position of a block, or an extent in blocks. */
public record BlockPos(int x, int y, int z) {}
