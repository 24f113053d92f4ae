package dev.atoll.common.logins;

import static java.util.Objects.requireNonNull;

import dev.atoll.v1.LoginIdentity;
import java.lang.reflect.InvocationTargetException;
import java.util.UUID;

/**
 * A login's client data, which every engine keeps in a Gson object. Its types cannot be named, because the plugins
 * relocate everything under {@code com.google}.
 */
public final class ClientData {
    private final Object json;

    private ClientData(Object json) {
        this.json = json;
    }

    /** What the owner's getter of that name returns. */
    public static ClientData of(Object owner, String getter) {
        try {
            return new ClientData(
                    requireNonNull(owner.getClass().getMethod(getter).invoke(owner), "no client data"));
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot get at the client data", e);
        }
    }

    /** Empty if the field is absent or is not text. */
    public String text(String field) {
        try {
            Object value = json.getClass().getMethod("get", String.class).invoke(json, field);
            return value == null
                    ? ""
                    : (String) value.getClass().getMethod("getAsString").invoke(value);
        } catch (InvocationTargetException e) {
            return "";
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot read the client data", e);
        }
    }

    public void put(String field, String text) {
        try {
            json.getClass().getMethod("addProperty", String.class, String.class).invoke(json, field, text);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot add to the client data", e);
        }
    }

    /** Who the login says it is. The rest comes from its chain, which is not in the client data. */
    public LoginIdentity identity(String name, UUID uuid, String publicKey) {
        return LoginIdentity.newBuilder()
                .setName(name)
                .setUuid(uuid.toString())
                .setPublicKey(publicKey)
                .setForwardedXuid(text("Waterdog_XUID"))
                .setForwardedAddress(text("Waterdog_IP"))
                .build();
    }
}
