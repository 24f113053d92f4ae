package cn.nukkit.lang;

public class TextContainer {}
