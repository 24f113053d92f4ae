package cn.nukkit.level.util;

public enum BitArrayVersion {
    V0
}
