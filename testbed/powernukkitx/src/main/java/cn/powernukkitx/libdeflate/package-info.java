/** Tells PowerNukkitX that libdeflate is absent, so that it compresses with the JDK's zlib. */
@NullMarked
package cn.powernukkitx.libdeflate;

import org.jspecify.annotations.NullMarked;
