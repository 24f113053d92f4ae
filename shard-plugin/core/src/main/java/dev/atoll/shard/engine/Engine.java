package dev.atoll.shard.engine;

import dev.atoll.v1.ShardProfile;
import java.util.Optional;

/** An engine, a part for each concern. Everything here is called on the game thread unless it says otherwise. */
public interface Engine {
    /** Sets the engine's name, and the game versions and world formats that it takes. */
    void describe(ShardProfile.Builder profile);

    WorldEngine worlds();

    RegistryEngine registry();

    /** Empty if the engine has only classic forms. */
    Optional<ScreenEngine> screens();
}
