package cn.nukkit.nbt.tag;

public abstract class Tag {}
