package cn.powernukkitx.libdeflate;

/** Loaded when the JVM verifies PowerNukkitX's classes, and never made. */
public class LibdeflateCompressor {}
