package cn.nukkit.network.protocol;

import java.util.List;

public interface ProtocolInfo {
    List<Integer> SUPPORTED_PROTOCOLS = null;
}
