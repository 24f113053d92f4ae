package com.dfsek.terra.lib.google.common.collect;

import java.util.Collections;
import java.util.HashSet;

public final class Sets {
    private Sets() {}

    @SafeVarargs
    @SuppressWarnings("NonApiType") // The return type is part of the descriptor that PowerNukkitX links against.
    public static <E> HashSet<E> newHashSet(E... elements) {
        HashSet<E> set = new HashSet<>();
        Collections.addAll(set, elements);
        return set;
    }
}
