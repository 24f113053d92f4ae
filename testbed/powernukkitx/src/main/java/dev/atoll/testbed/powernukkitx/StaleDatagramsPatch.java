package dev.atoll.testbed.powernukkitx;

import com.nukkitx.network.raknet.RakNetState;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Gives RakNetSession an empty {@code setMaximumStaleDatagrams(int)}. PowerNukkitX calls it on each new session, and
 * the RakNet on Maven Central lacks it, so that logins would hang with no error.
 */
final class StaleDatagramsPatch {
    private StaleDatagramsPatch() {}

    /** Must run before anything loads RakNetSession. */
    static void apply() throws IOException, IllegalAccessException {
        ClassReader original = new ClassReader("com.nukkitx.network.raknet.RakNetSession");
        ClassWriter patched = new ClassWriter(original, 0);
        original.accept(patched, 0);
        MethodVisitor setter = patched.visitMethod(Opcodes.ACC_PUBLIC, "setMaximumStaleDatagrams", "(I)V", null, null);
        setter.visitCode();
        setter.visitInsn(Opcodes.RETURN);
        setter.visitMaxs(0, 2);
        setter.visitEnd();
        MethodHandles.privateLookupIn(RakNetState.class, MethodHandles.lookup()).defineClass(patched.toByteArray());
    }
}
