package cn.nukkit.block;

public abstract class Block {}
