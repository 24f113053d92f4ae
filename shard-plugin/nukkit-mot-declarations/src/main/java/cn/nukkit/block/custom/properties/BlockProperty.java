package cn.nukkit.block.custom.properties;

import java.io.Serializable;

public abstract class BlockProperty<T extends Serializable> implements Serializable {}
