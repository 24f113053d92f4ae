package org.cloudburstmc.protocol.bedrock.packet;

public class LoginPacket {}
